// Development finds middleware that is ahead of ours by a probe, which must do no harm.
import { createListenerMiddleware } from '@reduxjs/toolkit'
import { applyMiddleware, combineReducers, compose, legacy_createStore as createStore } from 'redux'
import { createLogger } from 'redux-logger'
import { createEpicMiddleware, ofType } from 'redux-observable'
import { createPatchEnhancer } from 'redux-patch-action-enhancer'
import createSagaMiddleware from 'redux-saga'
import { put, takeEvery } from 'redux-saga/effects'
import { map } from 'rxjs'
import { expectWarnings } from '../support/console'
import { raw, slices, tick } from '../support/stores'

/** Sends two payments from the top of the chain, and gives the types that the reducer got. */
async function payBehind(...ahead) {
  const patching = createPatchEnhancer()
  const root = combineReducers(slices)
  const types = []
  let dispatch
  const top = (api) => ((dispatch = api.dispatch), (next) => next)
  const store = createStore(
    (state, action) => (types.push(action.type), root(state, action)),
    compose(patching, applyMiddleware(top, ...ahead, patching.middleware)),
  )
  for (const amount of [1, 2]) await dispatch(raw(amount))
  for (let turn = 0; turn < 3; turn++) await tick()
  expect([types.slice(1), store.getState().paid]).toEqual([
    ['pay', 'pay'],
    [11, 12],
  ])
}

/** For a library that answers each `go` with a payment, by running `root`. */
function answerBehind(middleware, root) {
  const patching = createPatchEnhancer()
  const enhancer = compose(patching, applyMiddleware(middleware, patching.middleware))
  const store = createStore(combineReducers(slices), enhancer)
  middleware.run(root)
  for (const type of ['go', 'go']) store.dispatch({ type })
  return store.getState().paid
}

const READERS = {
  'a listener': (hear) => {
    const { middleware, startListening } = createListenerMiddleware()
    startListening({ predicate: () => true, effect: hear })
    return middleware
  },
  'a channel to other tabs': (hear) => () => (next) => (action) => {
    hear(structuredClone(action))
    return next(action)
  },
  'a channel that posts after the reducer': (hear) => () => (next) => (action) => {
    next(action)
    hear(JSON.parse(JSON.stringify(action)))
  },
  'a prefix': (hear) => () => (next) => (action) => {
    const type = action.type === 'pay' ? 'pay' : `app/${action.type}`
    hear({ type })
    return next({ ...action, type })
  },
}
const BEFORE_READER = {
  nothing: () => (next) => next,
  'an async middleware': () => (next) => async (action) => next(action),
  'one that awaits': () => (next) => async (action) => (await tick(), next(action)),
  'one that swallows errors': () => (next) => (action) => {
    try {
      JSON.stringify(action)
    } catch {
      // It only logs.
    }
    return next(action)
  },
}

describe.each(Object.entries(READERS))('%s', (_, reader) => {
  test.each(Object.entries(BEFORE_READER))('behind %s never gets it', async (_name, first) => {
    const heard = []
    await payBehind(
      first,
      reader(({ type }) => void heard.push(type)),
    )
    expect(heard).toEqual(['pay', 'pay'])
    expectWarnings(/saw "pay" before/)
  })
})

test('redux-logger logs each action once', async () => {
  const titles = []
  const logger = { log() {}, group: (title) => titles.push(title), groupEnd() {} }
  await payBehind(createLogger({ logger }))
  expect(titles.filter((title) => title.includes('pay'))).toHaveLength(2)
  expectWarnings(/saw "pay" before/)
})

test('an epic lives on', () => {
  const epic = (actions) =>
    actions.pipe(
      ofType('go'),
      map(() => raw()),
    )
  expect(answerBehind(createEpicMiddleware(), epic)).toEqual([11, 11])
  expectWarnings(/saw "pay" before/)
})

test('a reader that comes too late for an error to be caught gets none', async () => {
  const delay = () => (next) => (action) => void setTimeout(next, 0, action)
  await payBehind(delay, () => (next) => (action) => next({ ...action }))
  expectWarnings(/saw "pay" before/)
})

test('nor does a saga, whose scheduler puts the reading off', () => {
  function* saga() {
    yield takeEvery('go', function* () {
      yield put(raw())
    })
  }
  expect(answerBehind(createSagaMiddleware(), saga)).toEqual([11, 11])
  expectWarnings(/saw "pay" before/)
})

test('a middleware that reads nothing meets no error, and draws no warning', async () => {
  const errors = []
  await payBehind(() => (next) => (action) => {
    try {
      return next(action)
    } catch (error) {
      errors.push(error)
    }
  })
  expect(errors).toEqual([])
})
