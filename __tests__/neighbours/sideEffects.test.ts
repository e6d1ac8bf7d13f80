// Libraries that watch actions, and dispatch their own.
import { createDynamicMiddleware, createListenerMiddleware } from '@reduxjs/toolkit'
import { createLogger } from 'redux-logger'
import { createEpicMiddleware, ofType } from 'redux-observable'
import { createPatchEnhancer, dropAction, rejectAction } from 'redux-patch-action-enhancer'
import createSagaMiddleware from 'redux-saga'
import { put, take, takeEvery } from 'redux-saga/effects'
import { ignoreElements, map, merge, tap } from 'rxjs'
import { expectWarnings, takeWarnings } from '../support/console'
import { SET_UPS, amounts, makeStore, on, pay, raw, tick } from '../support/stores'

// Each answers `go` with a payment of 2, and tells `hear` of every payment.
const LIBRARIES = {
  'the listener middleware': (hear) => {
    const { middleware, startListening } = createListenerMiddleware()
    startListening({ actionCreator: pay, effect: (action) => void hear(action) })
    startListening({ type: 'go', effect: (_action, api) => void api.dispatch(raw(2)) })
    return { middleware, start: () => {} }
  },
  'redux-saga': (hear) => {
    const middleware = createSagaMiddleware()
    function* root() {
      yield takeEvery('pay', hear)
      yield takeEvery('go', function* () {
        yield put(raw(2))
      })
    }
    return { middleware, start: () => middleware.run(root) }
  },
  'redux-observable': (hear) => {
    const middleware = createEpicMiddleware()
    const epic = (actions) =>
      merge(
        actions.pipe(ofType('pay'), tap(hear), ignoreElements()),
        actions.pipe(
          ofType('go'),
          map(() => raw(2)),
        ),
      )
    return { middleware, start: () => middleware.run(epic) }
  },
  'dynamic middleware': (hear) => {
    const { middleware, addMiddleware } = createDynamicMiddleware()
    const start = () =>
      addMiddleware(
        on('pay', (action, next) => (hear(action), next(action))),
        on('go', (_action, _next, api) => api.dispatch(raw(2))),
      )
    return { middleware, start }
  },
}

describe.each(SET_UPS)('$name', ({ withMiddleware }) => {
  describe.each(Object.entries(LIBRARIES))('%s', (_, create) => {
    function start(patching?) {
      const heard = []
      const library = create((action) => heard.push(action))
      const made = makeStore({ withMiddleware, patching, middleware: [library.middleware] })
      library.start()
      return { ...made, heard }
    }

    test('hears patched actions, and its own are patched once', async () => {
      const { store, paid, heard } = start()
      store.dispatch(raw())
      store.dispatch({ type: 'go' })
      await tick()
      expect(paid()).toEqual([11, 12])
      expect(amounts(heard)).toEqual([11, withMiddleware ? 12 : 2])
      if (!withMiddleware) expectWarnings(/"pay".*\.prepend\(enhancer\.middleware\)/)
    })

    if (withMiddleware)
      test('does not hear a refused action, even its own', async () => {
        const patchers = (builder) => builder.addCase(pay, () => rejectAction())
        const { store, reduced, heard } = start(createPatchEnhancer({ patchers }))
        store.dispatch(raw())
        store.dispatch({ type: 'go' })
        await tick()
        expect(heard).toEqual([])
        expect(reduced.filter(({ type }) => type === '@@patch/rejected')).toHaveLength(2)
      })

    if (withMiddleware)
      test('nothing hears of an action that it sent, if that is dropped', async () => {
        const patcher = jest.fn(() => dropAction())
        const patchers = (builder) => builder.addCase(pay, patcher)
        const { store, logged, reduced, heard } = start(createPatchEnhancer({ patchers }))
        store.dispatch({ type: 'go' })
        await tick()
        expect(patcher).toHaveBeenCalledTimes(1)
        expect([...heard, ...logged, ...reduced].filter(({ type }) => type !== 'go')).toEqual([])
      })
  })

  test('redux-saga delivers a patched put at once, as it does any other', () => {
    const saga = createSagaMiddleware()
    const { store } = makeStore({ withMiddleware, middleware: [saga] })
    const order = []
    saga.run(function* () {
      yield take('pay')
      order.push('taken')
    })
    saga.run(function* () {
      yield take('go')
      yield put(raw())
      order.push('put')
    })
    store.dispatch({ type: 'go' })
    expect(order).toEqual(['taken', 'put'])
    if (!withMiddleware) expectWarnings(/only at the reducer/)
  })

  test('a listener cannot carry on after a refusal', async () => {
    const after = []
    const { middleware, startListening } = createListenerMiddleware()
    startListening({
      type: 'go',
      effect: (_action, api) => void after.push(api.dispatch(raw()).type),
    })
    const patching = createPatchEnhancer({ patchers: (b) => b.addCase(pay, () => rejectAction()) })
    const { store, paid } = makeStore({ withMiddleware, patching, middleware: [middleware] })
    store.dispatch({ type: 'go' })
    await tick()
    expect(paid()).toEqual([])
    expect(after).toEqual(withMiddleware ? ['@@patch/rejected'] : [])
    const reported = expect.stringContaining('Rejected after middleware: "pay"')
    expect(takeWarnings()).toEqual(withMiddleware ? [] : [reported])
  })

  test('redux-logger prints the patched action', () => {
    const printed = []
    const log = (label, value) => label.includes('action') && printed.push(value)
    const logger = createLogger({ logger: { log, group() {}, groupEnd() {} }, colors: false })
    const { store } = makeStore({ withMiddleware, middleware: [logger] })
    store.dispatch(raw())
    store.dispatch((dispatch) => dispatch(raw(2)))
    expect(amounts(printed)).toEqual([11, 12])
  })
})
