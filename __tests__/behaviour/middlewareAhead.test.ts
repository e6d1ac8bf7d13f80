// Development warns of middleware that is ahead of ours, and that middleware notices nothing.
import { createDynamicMiddleware, createListenerMiddleware } from '@reduxjs/toolkit'
import { applyMiddleware, combineReducers, compose, legacy_createStore as createStore } from 'redux'
import { createLogger } from 'redux-logger'
import { createLogicMiddleware } from 'redux-logic'
import { createEpicMiddleware, ofType } from 'redux-observable'
import { createPatchEnhancer } from 'redux-patch-action-enhancer'
import createSagaMiddleware from 'redux-saga'
import { put, takeEvery } from 'redux-saga/effects'
import { thunk } from 'redux-thunk'
import { map } from 'rxjs'
import { expectWarnings } from '../support/console'
import { raw, slices, tick } from '../support/stores'

/** A store whose `.middleware` is behind `ahead`. `send` dispatches as a middleware would. */
function storeBehind(...ahead) {
  const patching = createPatchEnhancer()
  let send
  const top = (api) => ((send = api.dispatch), (next) => next)
  const enhancer = compose(patching, applyMiddleware(top, ...ahead, patching.middleware))
  const store = createStore(combineReducers(slices), enhancer)
  return { store, send, paid: () => store.getState().paid }
}

test.each(
  Object.entries({
    'the listener middleware': () => createListenerMiddleware().middleware,
    'the dynamic middleware': () => createDynamicMiddleware().middleware,
    'redux-thunk': () => thunk,
    'redux-saga': () => createSagaMiddleware(),
    'redux-observable': () => createEpicMiddleware(),
    'redux-logic': () => createLogicMiddleware([]),
    'redux-logger': () => createLogger({ logger: { log() {}, group() {}, groupEnd() {} } }),
  }),
)('%s is noticed, once', (_, make) => {
  const { send, paid } = storeBehind(make())
  for (const amount of [1, 2]) send(raw(amount))
  expect(paid()).toEqual([11, 12])
  expectWarnings(/saw "pay" before/)
})

test('a middleware whose function has a name goes unnoticed', () => {
  const named = () => (next) =>
    function log(action) {
      return next(action)
    }
  const { send, paid } = storeBehind(named)
  send(raw())
  expect(paid()).toEqual([11])
})

test('a tracker that is not awaited gets each action, and no other', async () => {
  const calls: Promise<string>[] = []
  const track = async (action) => JSON.stringify(action)
  const { send } = storeBehind(() => (next) => (action) => {
    calls.push(track(action))
    return next(action)
  })
  for (const amount of [1, 2]) send(raw(amount))
  expect(await Promise.all(calls)).toEqual([1, 2].map((amount) => JSON.stringify(raw(amount))))
  expectWarnings(/saw "pay" before/)
})

test('a saga that logs each action as JSON lives on, and so does the root saga', async () => {
  const logged = []
  const saga = createSagaMiddleware()
  const { store, send, paid } = storeBehind(saga)
  const task = saga.run(function* () {
    yield takeEvery('*', (action) => logged.push(JSON.parse(JSON.stringify(action)).type))
    yield takeEvery('go', function* () {
      yield put(raw(2))
    })
  })
  send(raw())
  store.dispatch({ type: 'go' })
  await tick()
  expect([task.isRunning(), logged, paid()]).toEqual([true, ['pay', 'go', 'pay'], [11, 12]])
  expectWarnings(/saw "pay" before/)
})

test('an epic lives on', () => {
  const epics = createEpicMiddleware()
  const { store, paid } = storeBehind(epics)
  epics.run((actions) =>
    actions.pipe(
      ofType('go'),
      map(() => raw()),
    ),
  )
  for (const type of ['go', 'go']) store.dispatch({ type })
  expect(paid()).toEqual([11, 11])
  expectWarnings(/saw "pay" before/)
})
