// Each wrong set-up, beside the rightful use that is nearest to it.
import { inspect } from 'node:util'
import { instrument } from '@redux-devtools/instrument'
import { configureStore, createListenerMiddleware } from '@reduxjs/toolkit'
import { applyMiddleware, combineReducers, compose, legacy_createStore as createStore } from 'redux'
import {
  createPatchActionMiddleware,
  createPatchEnhancer,
  createPatchedPayloadAction,
  rejectAction,
} from 'redux-patch-action-enhancer'
import { runSaga } from 'redux-saga'
import { select } from 'redux-saga/effects'
import { thunk } from 'redux-thunk'
import { expectWarnings } from '../support/console'
import { addFee, makeStore, on, raw, slices } from '../support/stores'

const wrapsDispatch =
  (create) =>
  (...args) => {
    const store = create(...args)
    return { ...store, dispatch: (action) => (void action.type, store.dispatch(action)) }
  }

describe('where .middleware sits', () => {
  function start(arrange, { between = [], ...options } = {}) {
    const patching = createPatchEnhancer({
      patchers: (builder) => builder.addCase('no', () => rejectAction()),
      ...options,
    })
    const heard = []
    const listener = createListenerMiddleware()
    listener.startListening({ type: 'no', effect: ({ type }) => void heard.push(type) })
    const reduced = []
    const store = configureStore({
      reducer: (_state, action) => reduced.push(action.type),
      middleware: (getDefault) => arrange(getDefault(), patching.middleware, listener.middleware),
      enhancers: (getDefault) => getDefault().prepend(between).prepend(patching),
    })
    const sendTwice = () => [1, 2].map(() => store.dispatch((dispatch) => dispatch({ type: 'no' })))
    return { store, heard, sendTwice, reduced: () => reduced.slice(1) }
  }
  const first = (all, ours, theirs) => all.prepend(theirs).prepend(ours)
  const second = (all, ours, theirs) => all.prepend(ours).prepend(theirs)
  const last = (all, ours, theirs) => all.prepend(theirs).concat(ours)

  test.each([second, last])('behind a listener, it warns once: %p', (arrange) => {
    const { heard, sendTwice, reduced } = start(arrange)
    sendTwice()
    expect([heard, reduced()]).toEqual([['no', 'no'], Array(2).fill('@@patch/rejected')])
    expectWarnings(/saw "no" before.*the last `\.prepend`.*allowMiddlewareAhead/)
  })

  test.each([[[]], [[wrapsDispatch]]])('first, it is quiet, with %p in between', (between) => {
    const { heard, sendTwice, reduced } = start(first, { between })
    sendTwice()
    expect([heard, reduced()]).toEqual([[], Array(2).fill('@@patch/rejected')])
  })

  test('behind the thunk middleware alone, which reads no action, it is quiet', () => {
    const patching = createPatchEnhancer()
    const enhancer = compose(patching, applyMiddleware(thunk, patching.middleware))
    const store = createStore(combineReducers(slices), enhancer)
    store.dispatch((dispatch) => dispatch(raw()))
    expect(store.getState().paid).toEqual([11])
  })

  test.each([true, false])(
    'class actions, with allowMiddlewareAhead: %s',
    (allowMiddlewareAhead) => {
      class No {
        type = 'no'
      }
      const seen = []
      const toPlain = () => (next) => (action) => (seen.push(action.type), next({ ...action }))
      const arrange = (all, ours) => all.prepend(ours).prepend(toPlain)
      const { store, reduced } = start(arrange, { allowMiddlewareAhead })
      store.dispatch(new No())
      expect(reduced()).toEqual(['@@patch/rejected'])
      if (allowMiddlewareAhead) expect(seen).toEqual(['no'])
      else expectWarnings(/saw "no" before/)
    },
  )
})

describe('a store without the enhancer', () => {
  let count = 0
  const define = () => createPatchedPayloadAction(`alone/${count++}`, addFee)
  const last = (state = null, action) => (action.type.startsWith('alone') ? action.payload : state)

  test.each([
    ["the Toolkit's", () => configureStore({ reducer: { last } })],
    ['plain Redux', () => createStore(last)],
    ['with the DevTools', () => createStore(combineReducers({ last }), instrument())],
  ])('%s warns once, while other stores have it', (_, create) => {
    makeStore()
    const [store, add] = [create(), define()]
    store.dispatch(add({ amount: 1 }))
    store.dispatch(add({ amount: 2 }))
    expect(JSON.stringify(store.getState())).toContain('{"amount":2}')
    expectWarnings(
      new RegExp(`"${add.type}" reached a reducer unpatched.*createPatchEnhancer\\(\\)`),
    )
  })

  test('an action may be looked at, changed, frozen, cloned, and given to a reducer', () => {
    const add = define()
    const [action, plain] = [add({ amount: 1 }), { type: add.type, payload: { amount: 1 } }]
    expect(action).toStrictEqual(plain)
    expect(inspect(action)).toBe(inspect(plain))
    expect(structuredClone(action)).toEqual(plain)
    expect(combineReducers({ last })(undefined, action).last).toEqual({ amount: 1 })
    expect(Object.assign(add(), { type: 'other' }).type).toBe('other')
    expect(makeStore().store.dispatch(Object.freeze(action)).payload.amount).toBe(11)
  })

  test('it may be patched first, forwarded elsewhere, or carried in another action', () => {
    const add = define()
    const store = configureStore({
      reducer: { last, log: (_ = '', action) => JSON.stringify(action) },
    })
    store.dispatch(createPatchEnhancer().patch(add({ amount: 1 }), { fee: 10 }))
    store.dispatch({ type: 'queue', payload: add({ amount: 1 }) })
    const proxyStore = { dispatch: (action) => action.type && JSON.stringify(action) }
    proxyStore.dispatch(add({ amount: 1 }))
    expect(store.getState().last).toEqual({ amount: 11 })
  })

  test('the middleware alone will do, and so will an enhancer inside another', () => {
    const add = define()
    const stores = [
      configureStore({
        reducer: { last, ...slices },
        middleware: (getDefault) => getDefault().concat(createPatchActionMiddleware()),
      }),
      makeStore({ reducers: { last }, outer: [wrapsDispatch] }).store,
    ]
    for (const store of stores) {
      const action = add({ amount: 1 })
      store.dispatch(action)
      expect(store.getState().last).toEqual({ amount: 11 })
      expect(Object.getOwnPropertyDescriptors(action)).toEqual(
        Object.getOwnPropertyDescriptors({ ...action }),
      )
    }
  })

  test('an action that is patched at the reducer draws only that warning', () => {
    const add = define()
    const middleware = on('go', (_action, next) => next(Object.freeze(add({ amount: 1 }))))
    makeStore({ reducers: { last }, middleware }).store.dispatch({ type: 'go' })
    expectWarnings(/only at the reducer/)
  })
})

test('getState may be handed to runSaga, and to a middleware under test', () => {
  const { dispatch, getState } = makeStore().store
  const fees = []
  runSaga({ dispatch, getState }, function* () {
    fees.push(yield select(({ fee }) => fee))
  })
  for (const each of [dispatch, jest.fn(), (action) => dispatch(action)]) {
    fees.push({ getState, dispatch: each }.getState().fee)
  }
  expect(fees).toEqual([10, 10, 10, 10])
})

test('a second copy of the package that has the patcher is named', () => {
  let second
  jest.isolateModules(() => (second = jest.requireActual('redux-patch-action-enhancer')))
  const add = second.createPatchedPayloadAction('copy/add', addFee)
  expect(makeStore().store.dispatch({ ...add({ amount: 1 }) }).payload.amount).toBe(1)
  expectWarnings(/"copy\/add".*another copy.*npm dedupe/)

  // With an enhancer of its own it may be another app, unless its creator is used here.
  second.createPatchEnhancer()
  const { store } = makeStore()
  store.dispatch({ ...add({ amount: 1 }) })
  expectWarnings()
  store.dispatch(add({ amount: 1 }))
  expectWarnings(/another copy/)
})
