// A patched action that is changed and dispatched again.
import { SET_UPS, makeStore, on, raw, tick } from '../support/stores'

describe.each(SET_UPS)('$name', ({ withMiddleware }) => {
  function start(middleware = []) {
    const made = makeStore({ withMiddleware, middleware })
    made.patching.createPatchedAction('flat', (action) => void (action.qty += 100))
    const patched = made.store.dispatch({ type: 'flat', qty: 1, note: NaN })
    return { ...made, patched, quantities: () => made.reduced.map(({ qty }) => qty) }
  }

  test('a changed field makes a new action, with or without a payload', () => {
    const { store, patched, quantities } = start()
    store.dispatch({ ...patched, qty: 99 })
    store.dispatch((dispatch) => dispatch({ ...patched, qty: 2, payload: 1 }))
    const both = store.dispatch({ type: 'flat', qty: 3, payload: 1 })
    store.dispatch({ ...both, qty: 4 })
    expect(quantities()).toEqual([101, 199, 102, 103, 104])
    expect(store.dispatch(Object.assign(both, { qty: 5 })).qty).toBe(105)
  })

  test('a field that is added or removed does not', () => {
    const { store, patched, quantities } = start()
    const { note: _note, ...fewer } = patched
    store.dispatch(fewer)
    store.dispatch({ ...patched, $uuid: 1 })
    store.dispatch(Object.assign(patched, { $uuid: 2 }))
    store.dispatch({ ...patched, $uuid: 3 })
    expect(quantities()).toEqual([101, 101, 101, 101, 101])
  })

  test('a payload that is added or removed does', () => {
    const { store, patched, quantities } = start()
    const { payload: _payload, ...without } = store.dispatch({ ...patched, payload: 1 })
    store.dispatch(without)
    expect(quantities()).toEqual([101, 201, 301])
  })

  test('middleware may add a field and defer, or change one on the way down', async () => {
    const deferring = start([
      on('flat', (action, next) => setTimeout(next, 0, { ...action, at: 1 })),
    ])
    const changing = start([on('flat', (action, next) => next({ ...action, qty: action.qty + 1 }))])
    await tick()
    expect([deferring.quantities(), changing.quantities()]).toEqual([[101], [102]])
  })

  test('the limit: a copied meta remembers nothing', () => {
    const { store, paid } = makeStore({ withMiddleware })
    const patched = store.dispatch(raw())
    store.dispatch({ ...patched, ...raw(2), meta: { ...patched.meta } })
    expect(paid()).toEqual([11, 2])
  })
})
