// Libraries that send an action's result, or the action itself, later.
import { createOffline } from '@redux-offline/redux-offline'
import defaults from '@redux-offline/redux-offline/lib/defaults'
import { combineReducers, compose, legacy_createStore as createStore } from 'redux'
import { install } from 'redux-loop'
import { middleware as pack } from 'redux-pack'
import { createPatchEnhancer, rejectAction } from 'redux-patch-action-enhancer'
import promiseMiddleware from 'redux-promise'
import { expectWarnings } from '../support/console'
import { NO_CHECKS, makeStore, raw, slices, tick } from '../support/stores'

function start(middleware) {
  const made = makeStore({ withMiddleware: true, middleware, checks: NO_CHECKS })
  made.patching.createPatchedPayloadAction('load', (payload: any) => {
    if (payload instanceof Promise) return
    return payload + 100
  })
  return { ...made, loaded: () => made.reduced.map(({ payload }) => payload) }
}

test("redux-promise: the promise's value is patched once", async () => {
  const { store, loaded } = start(promiseMiddleware)
  await store.dispatch({ type: 'load', payload: Promise.resolve(1), meta: { at: 1 } })
  expect(loaded()).toEqual([101])
})

test('redux-promise: beside a meta that is no object it is not awaited, which draws a warning', () => {
  const { store, loaded } = start(promiseMiddleware)
  store.dispatch({ type: 'load', payload: 1, meta: 'import' })
  expectWarnings()
  store.dispatch({ type: 'load', payload: Promise.resolve(1), meta: 'import' })
  expect(loaded()).toEqual([101, expect.any(Promise)])
  expectWarnings(/`meta` of "load".*redux-promise.*Make `meta` an object/)
})

test("redux-pack: the result has a copy of the request's mark, and is not patched", async () => {
  const { store, loaded } = start(pack)
  await store.dispatch({ type: 'load', payload: 1, promise: Promise.resolve(2) })
  expect(loaded()).toEqual([101, 2])
})

test('redux-pack: a matcher that leaves the request alone can patch the result', async () => {
  const isResult = ({ meta }) => meta?.['redux-pack/LIFECYCLE'] === 'success'
  const patching = createPatchEnhancer({
    patchers: (builder) =>
      builder.addMatcher(isResult, (action: any) => void (action.payload += 100)),
  })
  const { store, reduced } = makeStore({
    patching,
    withMiddleware: true,
    middleware: pack,
    checks: NO_CHECKS,
  })
  await store.dispatch({ type: 'load', payload: 1, promise: Promise.resolve(2) })
  expect(reduced.map(({ payload }) => payload)).toEqual([1, 102])
})

test.each([
  ['patched', ({ payload }) => void (payload.amount += 100), 1],
  ['rejected', () => rejectAction(), 5],
])('redux-offline: a commit that is %s', async (_, patcher, expected) => {
  let requests = 0
  const offline = createOffline({
    ...defaults,
    persist: undefined,
    detectNetwork: (report) => report({ online: true }),
    // The fifth request is never answered, which ends the loop.
    effect: () => (++requests < 5 ? Promise.resolve({ amount: 1 }) : new Promise(() => {})),
  })
  const { store, paid } = makeStore({
    withMiddleware: true,
    patching: createPatchEnhancer({ patchers: (builder) => builder.addCase('done', patcher) }),
    wrapReducer: offline.enhanceReducer,
    middleware: offline.middleware,
    outer: [offline.enhanceStore],
    checks: NO_CHECKS,
  })
  store.dispatch({ ...raw(), meta: { offline: { effect: {}, commit: { type: 'done' } } } })
  // It looks at its queue with each action.
  for (let round = 0; round < 10; round++) {
    await tick()
    store.dispatch({ type: 'other' })
  }
  expect([requests, paid()]).toEqual([expected, [11]])
})

test.each([
  ['every action keeps it offline', () => true, false],
  ['all but its own lets it go online', ({ type }) => !type.startsWith('Offline/'), true],
])('redux-offline: a rule that changes nothing in %s', (_, matcher, isOnline) => {
  const offline = createOffline({
    ...defaults,
    persist: undefined,
    detectNetwork: (report) => report({ online: true }),
  })
  const { store } = makeStore({
    withMiddleware: true,
    patching: createPatchEnhancer({ patchers: (builder) => builder.addMatcher(matcher, () => {}) }),
    wrapReducer: offline.enhanceReducer,
    middleware: offline.middleware,
    outer: [offline.enhanceStore],
    checks: NO_CHECKS,
  })
  expect(store.getState().offline.online).toBe(isOnline)
})

test('redux-loop: dispatch gives a promise, but not for a rejection', () => {
  const patching = createPatchEnhancer({ patchers: (b) => b.addCase('no', () => rejectAction()) })
  const store = createStore(combineReducers(slices), compose(patching, install()))
  expect(store.dispatch(raw())).toBeInstanceOf(Promise)
  expect(store.dispatch({ type: 'no' }).type).toBe('@@patch/rejected')
  expect(store.getState().paid).toEqual([11])
})
