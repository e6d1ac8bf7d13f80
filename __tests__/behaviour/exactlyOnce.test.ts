import { createPatchEnhancer } from 'redux-patch-action-enhancer'
import { expectWarnings } from '../support/console'
import { SET_UPS, makeStore, on, raw, tick, viaJson } from '../support/stores'

const REMAKES = {
  copies: (action) => ({ ...action }),
  'clones as JSON': viaJson,
  'changes the payload of': (action) => ({ ...action, payload: { ...action.payload, note: '' } }),
  'replaces the meta of': (action) => ({ ...action, meta: { at: 1 } }),
  rebuilds: ({ type, payload }) => ({ type, payload }),
  'writes to': (action) => Object.assign(action, { $uuid: 1 }),
}

describe.each(SET_UPS)('$name', ({ withMiddleware }) => {
  const make = (middleware = [], rest = {}) => makeStore({ withMiddleware, middleware, ...rest })

  test.each(Object.entries(REMAKES))('a middleware %s the action', (_, remake) => {
    const { store, paid } = make(on('pay', (action, next) => next(remake(action))))
    store.dispatch(raw())
    store.dispatch((dispatch) => dispatch(raw(2)))
    store.dispatch(viaJson(makeStore().store.dispatch(raw(3))))
    expect(paid()).toEqual([11, 12, 13])
  })

  test('a middleware dispatches something else, then rebuilds the action', () => {
    const { store, paid } = make(
      on('pay', (action, next, api) => {
        api.dispatch({ type: 'other' })
        return next(REMAKES.rebuilds(action))
      }),
    )
    store.dispatch(raw())
    expect(paid()).toEqual([11])
  })

  test.each(['copies', 'clones as JSON'])('a middleware %s and delays it', async (name) => {
    const { store, paid } = make(
      on('pay', (action, next) => setTimeout(next, 0, REMAKES[name](action))),
    )
    store.dispatch(raw())
    await tick()
    expect(paid()).toEqual([11])
  })

  test('a middleware holds it back, and dispatches it later', () => {
    let release
    const { store, paid } = make(
      on('pay', (action, next, api) =>
        release ? next(action) : (release = () => api.dispatch(action)),
      ),
    )
    store.dispatch(raw())
    release()
    expect(paid()).toEqual([11])
  })

  test('sent again, queued as JSON, or sent to another store', () => {
    const [first, second] = [make(), make([], { preloadedState: { fee: 500 } })]
    const patched = first.store.dispatch(raw())
    for (const action of [patched, { ...patched }, viaJson(patched)]) {
      expect(first.store.dispatch(action)).toBe(action)
      second.store.dispatch((dispatch) => dispatch(action))
    }
    expect(first.paid()).toEqual([11, 11, 11, 11])
    expect(second.paid()).toEqual([11, 11, 11])
  })

  test('a raw action is patched each time that it is sent', () => {
    const { store, paid } = make()
    const action = raw()
    store.dispatch(action)
    store.dispatch(action)
    expect(paid()).toEqual([11, 11])
  })

  test('a patched action with a new payload is patched afresh', () => {
    const { store, paid } = make()
    const patched = store.dispatch(raw())
    const again = store.dispatch({ ...patched, payload: { amount: 2 } })
    store.dispatch((dispatch) => dispatch({ ...again, payload: { amount: 3 } }))
    store.dispatch(patched)
    expect(paid()).toEqual([11, 12, 13, 11])
  })

  test("another type's mark counts for nothing", () => {
    const { store, paid } = make()
    const patched = store.dispatch({ ...raw(), meta: { patched: 'other' }, patched: 'other' })
    store.dispatch(patched)
    expect(paid()).toEqual([11, 11])
  })

  test.each(['next', 'dispatch'])('a fresh action that follows by %s gets its own patch', (way) => {
    const { store, paid } = make(
      on('pay', (action, next, api) => {
        next(action)
        if (action.payload.amount === 11) (way === 'next' ? next : api.dispatch)(raw(2))
      }),
    )
    store.dispatch(raw())
    expect(paid()).toEqual([11, 12])
    if (way === 'next' || !withMiddleware) expectWarnings(/only at the reducer/)
  })

  test('a fresh action that is dispatched ahead of the patched one', () => {
    const { store, paid } = make(
      on('pay', (action, next, api) => {
        if (action.payload.amount === 11) api.dispatch(raw(2))
        next(action)
      }),
    )
    store.dispatch(raw())
    // Without the middleware, the guard cannot tell it from a rebuilt action. It says so.
    expect(paid()).toEqual([withMiddleware ? 12 : 2, 11])
    if (!withMiddleware) expectWarnings(/unmarked "pay" ahead of the patched one/)
  })

  test('an action that was swallowed, or threw, leaves nothing behind', () => {
    const { store, paid } = make([
      on('pay', ({ payload }) => {
        if (payload.amount === 12) throw new Error('refused')
      }),
      on('go', (_action, next) => next(raw(3))),
    ])
    store.dispatch(raw())
    expect(() => store.dispatch(raw(2))).toThrow('refused')
    store.dispatch({ type: 'go' })
    expect(paid()).toEqual([13])
    expectWarnings(/only at the reducer/)
  })

  test('the limit: a middleware drops the mark and defers', async () => {
    const { store, paid } = make(
      on('pay', (action, next) => setTimeout(next, 0, REMAKES.rebuilds(action))),
    )
    store.dispatch(raw())
    await tick()
    expect(paid()).toEqual([21])
    expectWarnings(/patched twice/)
  })

  test('a middleware changes the payload and defers', async () => {
    const change = REMAKES['changes the payload of']
    const { store, paid } = make(on('pay', (action, next) => setTimeout(next, 0, change(action))))
    store.dispatch(raw())
    await tick()
    // Without the middleware, this looks like a listener that dispatches a new payload.
    expect(paid()).toEqual([withMiddleware ? 11 : 21])
    if (!withMiddleware) expectWarnings(/patched twice/)
  })

  // Users have these in offline queues and DevTools exports. They must stay patched for good.
  test.each([
    '{"type":"pay","payload":{"amount":11},"meta":{"patched":"pay"}}',
    '{"type":"pay","payload":{"amount":11},"meta":{"patched":"pay","offline":true}}',
    '{"type":"pay","payload":{"amount":11},"meta":"note","patched":"pay"}',
  ])('the stored mark, version 1: %s', (stored) => {
    const { store, reduced } = make()
    store.dispatch(JSON.parse(stored))
    expect(viaJson(reduced)).toStrictEqual([JSON.parse(stored)])
  })
})

describe('the mark', () => {
  const patch = (action) => createPatchEnhancer().patch(action, { fee: 10 })

  test('joins a plain meta, in a copy', () => {
    const meta = Object.freeze({ at: 1 })
    expect(patch({ ...raw(), meta })).toStrictEqual({ ...raw(11), meta: { at: 1, patched: 'pay' } })
  })

  test.each([['note'], [0], [null], [[1]], [new Date(0)]])('goes beside a meta of %p', (meta) => {
    const patched = patch({ ...raw(), meta })
    expect(patched).toStrictEqual({ ...raw(11), meta, patched: 'pay' })
    expect(patched.meta).toBe(meta)
    expect(patch(viaJson(patched)).payload.amount).toBe(11)
  })

  test('keeps the keys of meta that are not enumerable', () => {
    const symbol = Symbol()
    const hidden = { clock: { value: 7 }, [symbol]: { get: () => 8 } }
    const { meta } = patch({ ...raw(), meta: Object.freeze(Object.defineProperties({}, hidden)) })
    expect([meta.clock, meta[symbol], Object.keys(meta)]).toEqual([7, 8, ['patched']])
  })

  test.each([true, false])('is all that is added, with draft: %p', (draft) => {
    const keys = []
    const look = (action) => void keys.push(Object.keys(action))
    const patchers = (b) => b.addCase('pay', look, { draft }).addCase('pay', look, { draft })
    createPatchEnhancer({ patchers }).patch(raw(), { fee: 10 })
    expect(keys).toEqual(Array(2).fill(['type', 'payload']))
  })

  test('shows nothing of the payload that it remembers', () => {
    expect(Reflect.ownKeys(patch(raw()).meta)).toEqual(['patched'])
  })
})
