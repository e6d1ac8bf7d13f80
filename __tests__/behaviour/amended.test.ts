// A later middleware amends a patched action, and the app sends that again.
import { ActionCreators, instrument } from '@redux-devtools/instrument'
import { applyMiddleware, combineReducers, legacy_createStore } from 'redux'
import { createPatchActionMiddleware } from 'redux-patch-action-enhancer'
import { NO_CHECKS, SET_UPS, makeStore, on, raw, slices, tick, viaJson } from '../support/stores'

const withDevice = (action) => ({ ...action, payload: { ...action.payload, device: 'till' } })
const amending = (amend = withDevice) => on('pay', (action, next) => next(amend(action)))
const queue = (list = [], action) => (action.type === 'pay' ? [...list, action] : list)

describe.each(SET_UPS)('$name', ({ withMiddleware }) => {
  function start(middleware, options = {}) {
    const made = makeStore({ withMiddleware, middleware, reducers: { queue }, ...options })
    return {
      ...made,
      dispatch: made.store.dispatch,
      last: () => made.store.getState().queue.at(-1),
    }
  }

  test.each([
    ['in a copy', withDevice],
    ['in place', (action) => Object.assign(action, withDevice(action))],
    ['in another field', (action) => ({ ...action, hops: action.hops + 1 })],
  ])('what was amended %s, and reached a reducer, stays patched', (_, amend) => {
    const { dispatch, last, paid } = start(amending(amend), { checks: NO_CHECKS })
    dispatch({ ...raw(), hops: 0 })
    dispatch(last())
    dispatch((dispatch) => dispatch({ ...last() }))
    dispatch(viaJson(last()))
    expect(paid()).toEqual([11, 11, 11, 11])
  })

  test('so does what dispatch returned', () => {
    const { dispatch, paid } = start(amending())
    expect(dispatch(dispatch(dispatch(raw()))).payload).toEqual({ amount: 11, device: 'till' })
    expect(paid()).toEqual([11, 11, 11])
  })

  test('a copy of it with another payload is new', () => {
    const { dispatch, last, paid } = start(amending())
    dispatch(raw())
    dispatch({ ...last(), payload: { amount: 2 } })
    expect(paid()).toEqual([11, 12])
  })

  test('the action that it was made from stays patched too', () => {
    const { dispatch, logged, paid } = start(amending())
    dispatch(raw())
    dispatch(logged[0])
    expect(paid()).toEqual([11, 11])
  })

  test('the reducer gets the very copy of an action that was not amended', () => {
    let copy
    const { dispatch, last } = start(amending((action) => (copy = { ...action, at: 1 })))
    dispatch(raw())
    expect(last()).toBe(copy)
  })

  test('it stays patched through a replay in the DevTools', () => {
    const { store, dispatch, last, paid } = start(amending(), { inner: [instrument()] })
    dispatch({ type: 'other' })
    dispatch(raw())
    store.liftedStore.dispatch(ActionCreators.toggleAction(1))
    dispatch(last())
    store.liftedStore.dispatch(ActionCreators.toggleAction(1))
    expect(paid()).toEqual([11, 11])
  })

  test('the limit: the middleware drops the mark', () => {
    const { dispatch, last, paid } = start(amending(({ type, payload }) => ({ type, payload })))
    dispatch(raw())
    dispatch(last())
    expect(paid()).toEqual([11, 21])
  })

  test('the limit: a later middleware does the queueing', () => {
    const kept = []
    const keeping = on('pay', (action, next) => (kept.push(action), next(action)))
    const { dispatch, paid } = start([amending(), keeping])
    dispatch(raw())
    dispatch(kept[0])
    expect(paid()).toEqual([11, 21])
  })
})

test('with .middleware, what was amended and held back stays patched', async () => {
  const middleware = on('pay', (action, next) => setTimeout(next, 0, withDevice(action)))
  const { store, paid } = makeStore({ withMiddleware: true, middleware, reducers: { queue } })
  store.dispatch(raw())
  await tick()
  store.dispatch(store.getState().queue[0])
  await tick()
  expect(paid()).toEqual([11, 11])
})

test('the limit: the middleware alone does not see what reaches a reducer', () => {
  const enhancer = applyMiddleware(createPatchActionMiddleware(), amending())
  const store = legacy_createStore(combineReducers({ ...slices, queue }), enhancer)
  store.dispatch(raw())
  store.dispatch(store.getState().queue[0])
  expect(store.getState().paid).toEqual([11, 21])
})

test('the cure for a middleware that queues: the one that amends copies meta too', () => {
  const amend = (action) => ({ ...withDevice(action), meta: { ...action.meta } })
  const kept = []
  const keeping = on('pay', (action, next) => (kept.push(action), next(action)))
  const { store, paid } = makeStore({ middleware: [amending(amend), keeping] })
  store.dispatch(raw())
  store.dispatch(kept[0])
  expect(paid()).toEqual([11, 11])
})
