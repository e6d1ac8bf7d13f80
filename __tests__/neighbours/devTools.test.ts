import { ActionCreators, instrument } from '@redux-devtools/instrument'
import { configureStore } from '@reduxjs/toolkit'
import { combineReducers, compose, legacy_createStore } from 'redux'
import { createPatchEnhancer, rejectAction } from 'redux-patch-action-enhancer'
import { expectWarnings } from '../support/console'
import { SET_UPS, makeStore, on, raw, slices, viaJson } from '../support/stores'

const setFee = (payload) => ({ type: 'fee/set', payload })

describe.each(SET_UPS)('$name', ({ withMiddleware }) => {
  function start(options = {}) {
    const made = makeStore({ withMiddleware, inner: [instrument()], ...options })
    return { ...made, tools: made.store.liftedStore }
  }

  test.each([
    ['as it is', (action) => action],
    ['rebuilt', ({ type, payload }) => ({ type, payload })],
    ['with another payload', (action) => ({ ...action, payload: { ...action.payload } })],
  ])('an action that middleware passed on %s is skipped and replayed unchanged', (_, remake) => {
    const { store, tools, paid } = start({
      middleware: on('pay', (action, next) => next(remake(action))),
    })
    store.dispatch(setFee(100))
    store.dispatch(raw())
    store.dispatch((dispatch) => dispatch(raw(2)))

    tools.dispatch(ActionCreators.toggleAction(1))
    expect([store.getState().fee, paid()]).toEqual([10, [101, 102]])
    tools.dispatch(ActionCreators.toggleAction(2))
    expect(paid()).toEqual([102])
    tools.dispatch(ActionCreators.toggleAction(2))
    tools.dispatch(ActionCreators.jumpToAction(2))
    expect(paid()).toEqual([101])
  })

  test('an export is imported, whole or as a list of actions, and not patched again', () => {
    const { store, tools } = start()
    store.dispatch(raw())
    store.dispatch((dispatch) => dispatch(raw(2)))
    const exported = viaJson(tools.getState())
    const actions = Object.values(exported.actionsById)
      .slice(1)
      .map(({ action }) => action)

    for (const file of [exported, actions]) {
      const other = start()
      other.tools.dispatch(ActionCreators.importState(file))
      expect(other.paid()).toEqual([11, 12])
    }
  })

  test('an action whose mark middleware dropped is exported so, and patched again on import', () => {
    const rebuild = on('pay', ({ type, payload }, next) => next({ type, payload }))
    const { store, tools } = start({ middleware: rebuild })
    store.dispatch(raw())
    const other = start()
    other.tools.dispatch(ActionCreators.importState(viaJson(tools.getState())))
    expect(other.paid()).toEqual([21])
    expectWarnings(/only at the reducer/)
  })

  test('a refused action is not in the history, and no rule sees an init', () => {
    const patchers = (builder) =>
      builder.addMatcher(
        () => true,
        () => rejectAction(),
      )
    const { store, tools, paid } = start({ patching: createPatchEnhancer({ patchers }) })
    store.dispatch(raw())
    tools.dispatch(ActionCreators.importState(viaJson(tools.getState())))
    const { actionsById, computedStates } = tools.getState()
    expect(Object.values(actionsById).map(({ action }) => action.type)).toEqual([
      '@@INIT',
      '@@patch/rejected',
    ])
    expect([paid(), computedStates.filter(({ error }) => error)]).toEqual([[], []])
  })

  test('an action patched at the reducer is recorded raw, and patched afresh on replay', () => {
    const { store, tools, paid } = start({ middleware: on('go', (_action, next) => next(raw())) })
    store.dispatch(setFee(100))
    store.dispatch({ type: 'go' })
    expect(paid()).toEqual([101])
    tools.dispatch(ActionCreators.toggleAction(1))
    expect(paid()).toEqual([11])
    expectWarnings(/only at the reducer/)
  })

  describe.each([
    ['changes', (payload) => ({ amount: payload.amount + 100 }), [1, 2, 103]],
    ['rejects', () => rejectAction(), [1, 2]],
  ])('a chunk defines a patcher that %s', (_, patcher, expected) => {
    test('history stays as it was, through replaceReducer and a skip', () => {
      const late = (list = [], { type, payload }) =>
        type === 'late' ? [...list, payload.amount] : list
      const send = (amount) => ({ ...raw(amount), type: 'late' })
      const middleware = on('go', ({ payload }, next) => next(payload))
      const { store, tools, patching } = start({ reducers: { late }, middleware })
      store.dispatch(setFee(1))
      store.dispatch(send(1))
      store.dispatch({ type: 'go', payload: send(2) })

      patching.createPatchedPayloadAction('late', patcher)
      store.replaceReducer(combineReducers({ ...slices, late }))
      tools.dispatch(ActionCreators.toggleAction(1))
      store.dispatch(send(3))
      expect(store.getState().late).toEqual(expected)
    })
  })

  test('a middleware may replace the reducer while a patched action is on its way', () => {
    const middleware = on('late', (action, next) => {
      store.replaceReducer(reducer)
      return next(action)
    })
    const late = (list = [], { type, payload }) => (type === 'late' ? [...list, payload] : list)
    const { store, reducer, patching } = start({ reducers: { late }, middleware })
    store.dispatch({ type: 'late', payload: 1 })
    patching.createPatchedPayloadAction('late', (n) => n + 100)
    store.dispatch({ type: 'late', payload: 2 })
    expect(store.getState().late).toEqual([1, 102])
  })

  test('no matcher is offered the action that stands for a pause', () => {
    const patching = createPatchEnhancer({
      patchers: (b) =>
        b.addMatcher(
          ({ type }) => type !== 'pay',
          () => rejectAction(),
        ),
    })
    const inner = [instrument(undefined, { pauseActionType: '@@PAUSED' })]
    const { store, tools, paid } = start({ patching, inner })
    store.dispatch(raw())
    tools.dispatch(ActionCreators.pauseRecording(true))
    store.replaceReducer(combineReducers(slices))
    expect(paid()).toEqual([11])
  })
})

describe('an instrument outside the enhancer', () => {
  const reducer = combineReducers(slices)
  const OUTSIDE = /`instrument\(\)` is outside the enhancer/

  test.each([
    ['by compose', (...enhancers) => legacy_createStore(reducer, compose(...enhancers))],
    [
      'by .concat',
      (...enhancers) =>
        configureStore({ reducer, enhancers: (getDefault) => getDefault().concat(enhancers) }),
    ],
  ])('%s loses the patchers and warns once, and the other order works', (_, create: any) => {
    const paidBy = (store) => (store.dispatch(raw()), store.dispatch(raw()), store.getState().paid)
    expect(paidBy(create(instrument(), createPatchEnhancer()))).toEqual([1, 1])
    expectWarnings(OUTSIDE)
    const mended = makeStore({ inner: [instrument()] }).store
    for (const store of [
      mended,
      legacy_createStore(reducer, compose(createPatchEnhancer(), instrument())),
    ]) {
      expect(paidBy(store)).toEqual([11, 11])
    }
  })

  test("warns before a broad rule stumbles on the DevTools' state", () => {
    const patching = createPatchEnhancer({
      patchers: (builder) => builder.addMatcher(Boolean, (_, { paid }) => void paid.length),
    })
    const store = legacy_createStore(reducer, compose(instrument(), patching))
    expect(() => store.dispatch(raw())).toThrow(TypeError)
    expectWarnings(OUTSIDE)
  })

  test('is not suspected for an action of the app with that type', () => {
    const action = { type: 'PERFORM_ACTION', action: raw(), timestamp: 1 }
    expect(makeStore().store.dispatch(action)).toBe(action)
  })
})

test.each([
  ['@@PAUSED', []],
  ['@@STOPPED', ['@@STOPPED']],
])('with the pauseActionType %p, matchers get %p', (pauseActionType, expected) => {
  const asked = new Set()
  const patchers = (builder) => builder.addMatcher(({ type }) => void asked.add(type), rejectAction)
  const { store } = makeStore({
    patching: createPatchEnhancer({ patchers }),
    inner: [instrument(undefined, { pauseActionType })],
  })
  store.dispatch(setFee(1))
  asked.clear()
  store.liftedStore.dispatch(ActionCreators.pauseRecording(true))
  store.liftedStore.dispatch(ActionCreators.toggleAction(1))
  expect([...asked]).toEqual(expected)
})
