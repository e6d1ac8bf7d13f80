// The getter of an instance may throw, as those of a window can, so we run none.
import { immerable } from 'immer'
import { createPatchEnhancer, rejectAction } from 'redux-patch-action-enhancer'
import { DEV } from '../support/console'
import { on, thrownBy, withPatcher } from '../support/stores'

class View {}
class Immerable {
  [immerable] = true
}

const read = jest.fn()
const withGetter = (object) =>
  Object.defineProperty(object, 'storage', { enumerable: true, get: read })
afterEach(() => {
  expect(read).not.toHaveBeenCalled()
  read.mockClear()
})

test('a patcher copies a payload that holds one', () => {
  const view = withGetter(new View())
  const { payload } = withPatcher((given) => ({ ...given, by: 'ann' })).send({ view })
  expect([payload.view === view, payload.by]).toEqual([true, 'ann'])
})

describe.each([View, Immerable, Error])('a draft in a plain field of %p', (Class) => {
  const hold = ({ line }) => Object.assign(withGetter(new Class()), { line })
  const given = { line: { n: 1 } }

  test('is replaced in a result, a reason and an error', () => {
    const throwing = (draft) => {
      throw hold(draft)
    }
    const holders = [
      withPatcher(hold).send(given).payload,
      withPatcher((draft) => rejectAction(hold(draft))).send(given).payload.reason,
      thrownBy(() => withPatcher(throwing).send(given)),
    ]
    expect(holders.map(({ line }) => line === given.line)).toEqual([true, true, true])
  })
})

test('.patch is given one', () => {
  const { patching } = withPatcher((given) => void given.n++)
  const action = { type: 'test', payload: { n: 1, view: withGetter(new View()) } }
  expect(patching.patch(action, {}).payload.n).toBe(2)
})

test("a plain object's getter is run, and the drafts that it leads to are replaced", () => {
  const line = { n: 1 }
  const { send } = withPatcher((draft) => {
    const lines = [draft.line]
    return Object.defineProperty({}, 'lines', { get: () => lines })
  })
  expect(send({ line }).payload.lines[0]).toBe(line)
})

test('the window of another origin, in the field of an instance, lets nothing be read', () => {
  const get = () => {
    throw new Error('Blocked a frame')
  }
  const view = Object.assign(new View(), { 0: new Proxy(Object.create(null), { get }) })
  const { payload } = withPatcher((given) => ({ source: given.view })).send({ view })
  expect(payload.source === view).toBe(true)
})

test('a middleware rebuilds an action whose payload is one', () => {
  const middleware = on('test', ({ type }, next) => next({ type, payload: { id: 1 } }))
  const { send } = withPatcher(() => {}, { middleware })
  expect(send(withGetter(Object.assign(new View(), { id: 1 }))).payload).toEqual({ id: 1 })
})

test('the trace shows one', () => {
  const log = jest.spyOn(console, 'log').mockImplementation(() => {})
  const patching = createPatchEnhancer({ trace: true })
  withPatcher(() => withGetter(new View()), { patching }).send(1)
  const shown = [expect.stringContaining('payload: 1 → View { storage: getter }')]
  expect(log.mock.calls).toEqual(DEV ? [shown] : [])
})
