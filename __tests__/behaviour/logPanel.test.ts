// The app's console dispatches each line to a log panel.
import { createPatchEnhancer, rejectAction } from 'redux-patch-action-enhancer'
import { DEV } from '../support/console'
import { SET_UPS, makeStore, on, raw, tick } from '../support/stores'

const lines = (list = [], { type, payload }) => (type === 'log' ? [...list, payload] : list)
const forgetsToReturn = () => void rejectAction()

afterEach(() => jest.restoreAllMocks())

describe.each(SET_UPS)('$name', ({ withMiddleware }) => {
  function start(options, middleware = []) {
    const patching = createPatchEnhancer(options)
    const made = makeStore({ patching, withMiddleware, middleware, reducers: { lines } })
    // Limited, so that lines which cause lines fail a test, and don't hang it.
    let room = 20
    const toPanel = (payload) => room-- > 0 && made.store.dispatch({ type: 'log', payload })
    jest.spyOn(console, 'log').mockImplementation(toPanel)
    jest.spyOn(console, 'warn').mockImplementation(toPanel)
    const expectLines = (...texts) =>
      expect(made.store.getState().lines).toEqual(DEV ? texts.map(expect.stringContaining) : [])
    return { ...made, expectLines }
  }

  test.each([
    ['the trace', { trace: true }, '"pay" was patched'],
    ['a warning', { patchers: (b) => b.addCase('pay', forgetsToReturn) }, 'did not return'],
    [
      'the trace of a rule that takes the lines too',
      { trace: true, patchers: (b) => b.addMatcher(Boolean, () => {}) },
      '"pay" was patched',
    ],
  ])('%s costs no action', (_, options, text) => {
    const { store, paid, expectLines } = start(options)
    store.dispatch(raw())
    expect(paid()).toEqual([11])
    expectLines(text)
  })

  test('nor does the trace of an action that a patcher patches', () => {
    const { store, patching, reduced, expectLines } = start({ trace: true })
    patching.createPatchedPayloadAction('batch', patching.patch, { draft: false })
    store.dispatch({ type: 'batch', payload: raw() })
    expect(reduced.at(-1).payload.payload.amount).toBe(11)
    expectLines('"pay" was patched', '"batch" was patched')
  })

  test('what the last guard says reaches the panel after the reducer', async () => {
    const handing = on('go', (_action, next) => next(raw()))
    const { store, paid, expectLines } = start({ trace: true }, [handing])
    store.dispatch({ type: 'go' })
    expect(paid()).toEqual([11])
    await tick()
    expectLines('"pay" was patched', 'only at the reducer')
  })

  test('a patcher that follows a warning still may not dispatch', () => {
    const { store } = start({
      patchers: (builder) =>
        builder
          .addCase('pay', forgetsToReturn)
          .addCase('pay', () => void store.dispatch({ type: 'other' })),
    })
    expect(() => store.dispatch(raw())).toThrow('Dispatch from the patcher of')
  })
})
