// Each wrong set-up, beside the rightful use that is nearest to it.
import { configureStore, createListenerMiddleware } from '@reduxjs/toolkit'
import * as redux5 from 'redux'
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
import * as redux4 from 'redux4'
import { expectWarnings } from '../support/console'
import { SET_UPS, addFee, makeStore, raw, slices } from '../support/stores'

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

  test.each([true, false])('beside the thunk middleware alone, first: %s', (isFirst) => {
    const patching = createPatchEnhancer()
    const chain = isFirst ? [patching.middleware, thunk] : [thunk, patching.middleware]
    const store = createStore(combineReducers(slices), compose(patching, applyMiddleware(...chain)))
    store.dispatch((dispatch) => dispatch(raw()))
    expect(store.getState().paid).toEqual([11])
    if (!isFirst) expectWarnings(/saw "pay" before/)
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
      expect(seen).toEqual(['no'])
      if (!allowMiddlewareAhead) expectWarnings(/saw "no" before/)
    },
  )
})

test('the middleware alone is quiet, and so is an enhancer inside another', () => {
  const stores = [
    configureStore({
      reducer: slices,
      middleware: (getDefault) => getDefault().concat(createPatchActionMiddleware()),
    }),
    makeStore({ outer: [wrapsDispatch] }).store,
  ]
  for (const store of stores) {
    store.dispatch(raw())
    expect(store.getState().paid).toEqual([11])
  }
})

describe.each([
  ['Redux 5', redux5],
  ['Redux 4', redux4],
])('the enhancer inside the middleware of %s', (_, redux) => {
  const readsState = (api) => (next) => (action) => (api.getState(), next(action))

  test.each([true, false])('warns once, with .middleware: %s', (withMiddleware) => {
    const patching = createPatchEnhancer()
    const middleware = redux.applyMiddleware(withMiddleware ? patching.middleware : readsState)
    const store = redux.legacy_createStore(combineReducers(slices), compose(middleware, patching))
    for (const amount of [1, 2]) store.dispatch(raw(amount))
    expect(store.getState().paid).toEqual([11, 12])
    expectWarnings(/sits inside the middleware/)
  })
})

test.each(SET_UPS)('$name, a thunk gets the getState of the store', ({ withMiddleware }) => {
  const { store } = makeStore({ withMiddleware })
  expect(store.dispatch((_dispatch, getState) => getState)).toBe(store.getState)
})

test.each([
  ['with middleware', () => makeStore().store],
  ['without', () => createStore(combineReducers(slices), createPatchEnhancer())],
])(
  'the getState of a store %s may be handed to runSaga, and to a middleware under test',
  (_, make) => {
    const { dispatch, getState } = make()
    const fees = []
    runSaga({ dispatch, getState }, function* () {
      fees.push(yield select(({ fee }) => fee))
    })
    for (const each of [dispatch, jest.fn(), (action) => dispatch(action)]) {
      fees.push({ getState, dispatch: each }.getState().fee)
    }
    expect(fees).toEqual([10, 10, 10, 10])
  },
)

test('a second copy of the package that has the patcher is named', () => {
  let second
  jest.isolateModules(() => (second = jest.requireActual('redux-patch-action-enhancer')))
  const add = second.createPatchedPayloadAction('copy/add', addFee)
  expect(makeStore().store.dispatch({ ...add({ amount: 1 }) }).payload.amount).toBe(1)
  expectWarnings(/"copy\/add".*another copy.*npm dedupe/)

  // With an enhancer of its own it may be another app.
  second.createPatchEnhancer()
  expect(makeStore().store.dispatch(add({ amount: 1 })).payload.amount).toBe(1)
})

describe('an unknown option', () => {
  test.each([createPatchEnhancer, createPatchActionMiddleware])('of %p', (create) => {
    const { patch } = create({ rules: (builder) => builder.addCase('pay', () => rejectAction()) })
    expect(patch(raw(), { fee: 10 }).payload.amount).toBe(11)
    expectWarnings(/`rules`.*does nothing.*`patchers`/)
  })

  test('of a patcher', () => {
    const misspelt = { drafts: false }
    const patching = createPatchEnhancer({
      patchers: (builder) =>
        builder.addCase('a', addFee, misspelt).addMatcher(() => false, addFee, misspelt),
    })
    patching.createPatchedAction('b', addFee, misspelt)
    createPatchedPayloadAction('c', addFee, misspelt)
    expectWarnings(
      ...['a', 'addMatcher', 'b', 'c'].map((of) => RegExp(`"${of}".*\`drafts\`.*\`draft\``)),
    )
  })

  test('is not said of a known one', () => {
    createPatchEnhancer({
      patchers: (builder) => builder.addCase('a', addFee, { draft: false }),
      onPatch: undefined,
      sanitizeRejected: undefined,
      trace: false,
      allowMiddlewareAhead: false,
    })
    expectWarnings()
  })
})
