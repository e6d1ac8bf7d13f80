import { configureStore, createAsyncThunk } from '@reduxjs/toolkit'
import { applyMiddleware, combineReducers, compose, legacy_createStore as createStore } from 'redux'
import { createPatchEnhancer } from 'redux-patch-action-enhancer'
import { thunk } from 'redux-thunk'
import { expectWarnings } from '../support/console'
import { SET_UPS, amounts, makeStore, on, pay, raw, slices, tick } from '../support/stores'

describe.each(SET_UPS)('$name', ({ withMiddleware }) => {
  const beforeAllMiddleware = {
    'store.dispatch': (store) => store.dispatch(pay({ amount: 1 })),
    'store.dispatch, as a plain object': (store) => store.dispatch(raw()),
    'a thunk': (store) => store.dispatch((dispatch) => dispatch(raw())),
    'nested thunks, after an await': (store) =>
      store.dispatch(async (dispatch) => {
        await tick()
        await dispatch(async (inner) => {
          await tick()
          inner((innermost) => innermost(raw()))
        })
      }),
    createAsyncThunk: (store) =>
      store.dispatch(createAsyncThunk('go', (_, { dispatch }) => void dispatch(raw()))()),
    'a subscriber': (store) => {
      const stop = store.subscribe(() => {
        stop()
        store.dispatch(raw())
      })
      store.dispatch({ type: 'go' })
    },
  }

  test.each(Object.entries(beforeAllMiddleware))('from %s, before middleware', async (_, send) => {
    const { store, logged, paid } = makeStore({ withMiddleware })
    await send(store)
    expect(amounts(logged)).toEqual([11])
    expect(paid()).toEqual([11])
  })

  test("from a middleware's dispatch", () => {
    const middleware = on('go', (_action, _next, api) => api.dispatch(raw()))
    const { store, logged, paid } = makeStore({ withMiddleware, middleware })
    store.dispatch({ type: 'go' })
    store.dispatch({ type: 'go' })
    expect(paid()).toEqual([11, 11])
    expect(amounts(logged)).toEqual(withMiddleware ? [11, 11] : [1, 1])
    if (!withMiddleware) expectWarnings(/"pay".*\.prepend\(enhancer\.middleware\)/)
  })

  test('handed straight to next, also after replaceReducer', () => {
    const middleware = on('go', (_action, next) => next(raw()))
    const { store, paid } = makeStore({ withMiddleware, middleware })
    store.dispatch({ type: 'go' })
    store.replaceReducer(combineReducers(slices))
    store.dispatch({ type: 'go' })
    store.dispatch(raw())
    expect(paid()).toEqual([11, 11, 11])
    expectWarnings(withMiddleware ? /"pay".*handed it to `next`/ : /"pay".*only at the reducer/)
  })

  test('the patcher reads the state of the moment', () => {
    const { store, paid } = makeStore({ withMiddleware })
    store.dispatch((dispatch) => {
      dispatch(raw())
      dispatch({ type: 'fee/set', payload: 100 })
      dispatch(raw())
    })
    expect(paid()).toEqual([11, 101])
  })

  test('dispatch returns the patched action, or what middleware returns', () => {
    const patched = { type: 'pay', payload: { amount: 11 }, meta: { patched: 'pay' } }
    expect(makeStore({ withMiddleware }).store.dispatch(raw())).toStrictEqual(patched)
    const middleware = on('pay', () => 'receipt')
    expect(makeStore({ withMiddleware, middleware }).store.dispatch(raw())).toBe('receipt')
  })

  test('an action with no patcher passes as the same object', () => {
    const { store, logged, reduced } = makeStore({ withMiddleware })
    const action = { type: 'other' }
    expect(store.dispatch(action)).toBe(action)
    expect(logged[0]).toBe(action)
    expect(reduced[0]).toBe(action)
  })

  test('a thunk keeps its result, getState and extra argument, and has one dispatch', () => {
    const extraArgument = {}
    const { store } = makeStore({ withMiddleware, checks: { thunk: { extraArgument } } })
    const [dispatch, getState, extra] = store.dispatch((...args) => args)
    expect(getState()).toBe(store.getState())
    expect(extra).toBe(extraArgument)
    expect(store.dispatch((again) => again)).toBe(dispatch)
    expect(dispatch((nested) => nested)).toBe(dispatch)
  })

  test("an uncalled creator draws the Toolkit's warning", () => {
    makeStore({ withMiddleware }).store.dispatch(pay)
    expectWarnings(/Detected an action creator with type "pay"/)
  })

  test('in plain Redux', () => {
    const patching = createPatchEnhancer()
    const logged = []
    const logger = on('pay', (action, next) => next(logged.push(action) && action))
    const middleware = [...(withMiddleware ? [patching.middleware] : []), thunk, logger]
    const enhancer = compose(patching, applyMiddleware(...middleware))
    const store = createStore(combineReducers(slices), { fee: 20 }, enhancer)
    store.dispatch(raw())
    store.dispatch((dispatch) => dispatch(raw()))
    expect(amounts(logged)).toEqual([21, 21])
    expect(store.getState().paid).toEqual([21, 21])
  })

  test('added with .concat, it patches once and says to use .prepend', () => {
    const patching = createPatchEnhancer()
    const rebuild = on('pay', ({ type, payload }, next) => next({ type, payload }))
    const store = configureStore({
      reducer: slices,
      middleware: (getDefault) =>
        getDefault()
          .prepend(withMiddleware ? [patching.middleware] : [])
          .concat(rebuild),
      enhancers: (getDefault) => getDefault().concat(patching),
    })
    store.dispatch(raw())
    store.dispatch((dispatch) => dispatch(raw()))
    expect(store.getState().paid).toEqual([11, 11])
    expectWarnings(/\.prepend\(enhancer\)/)
  })
})

test('with no middleware at all', () => {
  const store = createStore(combineReducers(slices), createPatchEnhancer())
  store.dispatch(raw())
  expect(store.getState().paid).toEqual([11])
})

test.each(SET_UPS)(
  "$name, a rule gets the store's state while an inner enhancer resets it",
  ({ withMiddleware }) => {
    const resettable = (create) => (reducer, preloaded) => {
      const wrap = (inner) => (state, action) =>
        inner(action.type === 'reset' ? undefined : state, action)
      const store = create(wrap(reducer), preloaded)
      const reset = () => store.dispatch({ type: 'reset' })
      return { ...store, reset, replaceReducer: (next) => store.replaceReducer(wrap(next)) }
    }
    const patching = createPatchEnhancer({
      patchers: (builder) =>
        builder.addMatcher(Boolean, (action, { fee }) => void (action.meta = { fee })),
    })
    const { store, reducer, reduced } = makeStore({
      patching,
      withMiddleware,
      inner: [resettable],
      preloadedState: { fee: 5 },
    })
    const feesOfReset = () => (store.reset(), [reduced.at(-1).meta.fee, store.getState().fee])

    expect(feesOfReset()).toEqual([5, 10])
    store.dispatch({ type: 'fee/set', payload: 7 })
    store.replaceReducer(reducer)
    expect(feesOfReset()).toEqual([7, 10])
    expectWarnings(/"reset" was patched only at the reducer/)
  },
)

test('further arguments of dispatch reach an inner enhancer', () => {
  const seen = []
  const inner = (create) => (reducer) => ({
    ...create(reducer),
    dispatch: (...args) => seen.push(args[1]),
  })
  createStore(combineReducers(slices), compose(createPatchEnhancer(), inner)).dispatch(
    raw(),
    'more',
  )
  expect(seen).toEqual(['more'])
})

test('two enhancers on a store, or the middleware of another, draw a warning', () => {
  makeStore({ outer: [createPatchEnhancer()] })
  expectWarnings(/two patch enhancers/)
  makeStore({ middleware: [createPatchEnhancer().middleware] })
  expectWarnings(/two patch enhancers/)
})

test('a store that an inner enhancer made with Object.create keeps all that it inherits', () => {
  const inheriting = (create) => (reducer) => Object.create({ ...create(reducer), name: 'till' })
  const store = createStore(combineReducers(slices), compose(createPatchEnhancer(), inheriting))
  const seen = []
  store.subscribe(() => seen.push(store.name, store.getState().paid))
  store.dispatch(raw())
  expect(seen).toEqual(['till', [11]])
  // An outer enhancer spreads it.
  expect({ ...store }.getState().paid).toEqual([11])
})

test.each([[null], [0], [''], [false]])(
  'at the last guard, %p is a state like any other',
  (empty) => {
    const states = []
    const patching = createPatchEnhancer({
      patchers: (builder) => builder.addCase('look', (_, state) => void states.push(state)),
    })
    const emptying = (create) => (reducer) =>
      create((state, action) => (action.type === 'empty' ? empty : reducer(state, action)))
    const handing = applyMiddleware(on('go', (_action, next) => next({ type: 'look' })))
    const store = createStore((state = 'full') => state, compose(patching, handing, emptying))
    store.dispatch({ type: 'empty' })
    store.dispatch({ type: 'go' })
    expect(states).toEqual([empty])
    expectWarnings(/only at the reducer/)
  },
)
