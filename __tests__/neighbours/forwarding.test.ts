// Libraries that send actions elsewhere.
import { CrossTabClient } from '@logux/client'
import { TestPair, TestTime } from '@logux/core'
import { createStoreCreator } from '@logux/redux'
import * as Sentry from '@sentry/react'
import { combineReducers } from 'redux'
import { createPatchEnhancer, rejectAction } from 'redux-patch-action-enhancer'
import { amounts, makeStore, on, raw, slices, tick, viaJson } from '../support/stores'

test.each([
  [undefined, true],
  [({ type }) => ({ type }), false],
])("Sentry's breadcrumbs, with sanitizeRejected: %p", (sanitizeRejected, leaks) => {
  const crumbs = []
  // Without a DSN it sends nothing.
  const client = new Sentry.BrowserClient({
    integrations: [],
    stackParser: () => [],
    beforeBreadcrumb: (crumb) => (crumbs.push(crumb), null),
  })
  Sentry.setCurrentClient(client)
  const actionTransformer = (action) => (action.type === 'logIn' ? null : action)
  const { store } = makeStore({
    patching: createPatchEnhancer({
      patchers: (builder) => builder.addCase('logIn', () => rejectAction()),
      sanitizeRejected,
    }),
    inner: [Sentry.createReduxEnhancer({ actionTransformer })],
  })
  store.dispatch({ type: 'logIn', payload: { password: 'secret' } })
  expect(crumbs.at(-1).data.type).toBe('@@patch/rejected')
  expect(JSON.stringify(crumbs).includes('secret')).toBe(leaks)
})

test('Logux logs what it is given, so give it what .patch gives', async () => {
  const client = new CrossTabClient({
    server: new TestPair().left,
    subprotocol: 1,
    userId: '1',
    time: new TestTime(),
  })
  const patching = createPatchEnhancer()
  const store = createStoreCreator(client)(combineReducers(slices), undefined, patching)
  store.dispatch(raw(1))
  store.dispatch(patching.patch(raw(2), store.getState()))
  await tick()
  expect(amounts(store.log.actions())).toEqual([1, 12])
  expect(store.getState().paid).toEqual([11, 12])
})

// As electron-redux does, which needs Electron to run.
test.each([
  ['inner', 11],
  ['outer', 501],
])('an %s enhancer forwards each action to another store', (place, there) => {
  const other = makeStore({ preloadedState: { fee: 500 } })
  const forward =
    (create) =>
    (...args) => {
      const store = create(...args)
      const dispatch = (action) => (store.dispatch(action), other.store.dispatch(viaJson(action)))
      return { ...store, dispatch }
    }
  const { store, paid } = makeStore({ [place]: [forward] })
  store.dispatch(raw())
  expect([paid(), other.paid()]).toEqual([[11], [there]])
})

test('an action with no type is not patched, but what middleware dispatches for it is', () => {
  const call = on(undefined, ({ api: amount }, _next, api) => api.dispatch(raw(amount)))
  const { store, paid } = makeStore({ withMiddleware: true, middleware: call })
  store.dispatch({ api: 1, meta: 'note' })
  expect(paid()).toEqual([11])
})
