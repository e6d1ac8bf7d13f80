import { createAction, createListenerMiddleware, createReducer } from '@reduxjs/toolkit'
import {
  actionRejected,
  createPatchEnhancer,
  createPatchedAction,
  createPatchedPayloadAction,
  isRejectionOf,
  rejectAction,
  unwrapPatch,
} from 'redux-patch-action-enhancer'
import createSagaMiddleware from 'redux-saga'
import { takeEvery } from 'redux-saga/effects'
import { makeStore, pay, raw, thrownBy } from '../support/stores'

const take = createPatchedPayloadAction('take', (n) => (n > 1 ? rejectAction('too many') : n + 100))
const drop = createPatchedPayloadAction('drop', () => rejectAction('never'))

test('unwrapPatch gives the action, or throws the rejection as a cause', () => {
  const { store, patching } = makeStore()
  const patched = store.dispatch(take(1))
  expect(unwrapPatch(patched)).toBe(patched)
  for (const rejected of [store.dispatch(take(2)), patching.patch(take(2), {})]) {
    const error = thrownBy(() => unwrapPatch(rejected))
    expect(error).toBeInstanceOf(Error)
    expect(error.message).toMatch('Action rejected: "take"')
    expect(error.cause).toBe(rejected)
  }
})

test("isRejectionOf is true for its creators' rejections, and for nothing else", () => {
  const { patch } = createPatchEnhancer()
  const [taken, dropped] = [patch(take(2), {}), patch(drop(), {})]
  expect([taken, dropped].map(isRejectionOf(take))).toEqual([true, false])
  expect([taken, dropped].map(isRejectionOf(pay, take, drop))).toEqual([true, true])
  const others = [
    take(2),
    { ...taken, type: 'other' },
    actionRejected(),
    actionRejected({}),
    null,
    1,
    () => {},
  ]
  expect(others.filter(isRejectionOf(take))).toEqual([])
  expect(() => isRejectionOf(undefined)).toThrow('Bad action type')
})

test('it suits reducers, listeners and sagas, also with sanitizeRejected', () => {
  const clear = createAction('clear')
  const isRejected = isRejectionOf(take, clear)
  const heard = []
  const listener = createListenerMiddleware()
  listener.startListening({ matcher: isRejected, effect: () => void heard.push('listener') })
  const saga = createSagaMiddleware()
  const notice = createReducer([], (builder) =>
    builder.addMatcher(isRejected, (list, { payload }) => void list.push(payload.reason)),
  )
  const { store } = makeStore({
    patching: createPatchEnhancer({ sanitizeRejected: ({ type }) => ({ type }) }),
    middleware: [listener.middleware, saga],
    reducers: { notice },
  })
  saga.run(function* () {
    yield takeEvery(isRejected, () => heard.push('saga'))
  })
  for (const action of [take(1), take(2), drop(), raw()]) store.dispatch(action)
  expect([store.getState().notice, heard.sort()]).toEqual([['too many'], ['listener', 'saga']])
})

test('.withTypes gives the function itself, global or scoped', () => {
  const patching = createPatchEnhancer()
  const all = [
    createPatchedAction,
    createPatchedPayloadAction,
    patching.createPatchedAction,
    patching.createPatchedPayloadAction,
  ]
  for (const define of all) expect(define.withTypes()).toBe(define)
})
