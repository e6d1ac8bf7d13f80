// What patchers can and cannot do to RTK Query.
import { configureStore } from '@reduxjs/toolkit'
import { createApi } from '@reduxjs/toolkit/query'
import { createMemoryHistory } from 'history'
import { createReduxHistoryContext, push } from 'redux-first-history'
import { createPatchEnhancer, rejectAction } from 'redux-patch-action-enhancer'
import { expectWarnings } from '../support/console'
import { makeStore } from '../support/stores'

function start(rules, { withMiddleware = true, middleware = [] } = {}) {
  const requests = []
  const api = createApi({
    baseQuery: (amount) => (requests.push(amount), { data: { amount } }),
    endpoints: (build) => ({
      read: build.query({ query: (amount) => amount }),
      write: build.mutation({ query: (amount) => amount }),
      pages: build.infiniteQuery({
        query: ({ pageParam }) => pageParam,
        infiniteQueryOptions: {
          initialPageParam: 1,
          getNextPageParam: (_page, _all, last) => last + 1,
        },
      }),
    }),
  })
  const made = makeStore({
    withMiddleware,
    patching: createPatchEnhancer({ patchers: (builder) => rules(builder, api.endpoints, api) }),
    reducers: { api: api.reducer },
    middleware: [api.middleware, ...middleware],
  })
  return { ...made, api, requests, ...api.endpoints }
}
const add100 = ({ payload }) => void (payload.amount += 100)

describe('its own bookkeeping', () => {
  beforeEach(() => jest.useFakeTimers())
  afterEach(() => jest.useRealTimers())

  test('gets past a rule that rejects everything while the app is locked', async () => {
    let isLocked = true
    const { store, read } = start((builder) =>
      builder.addMatcher(
        () => true,
        () => (isLocked ? rejectAction() : undefined),
      ),
    )
    store.dispatch({ type: 'first' })
    expect(store.getState().api.config.middlewareRegistered).toBe(true)

    isLocked = false
    await store.dispatch(read.initiate(1))
    isLocked = true
    jest.advanceTimersByTime(500)
    expect(Object.keys(store.getState().api.subscriptions)).toEqual(['read(1)'])
  })

  test('includes removeQueryData', async () => {
    const offered = []
    const { store, api } = start((builder) =>
      builder.addMatcher(
        ({ type }) => !offered.push(type),
        () => {},
      ),
    )
    await store.dispatch(api.endpoints.read.initiate(1))
    offered.length = 0
    store.dispatch(api.util.removeQueryData('read', 1))
    expect([offered, store.getState().api.queries]).toEqual([[], {}])
  })

  test('can still be named in a case', () => {
    const { store, reduced } = start((builder, _endpoints, api) =>
      builder.addCase(
        api.internalActions.middlewareRegistered,
        (action) => void (action.seen = true),
      ),
    )
    store.dispatch({ type: 'first' })
    expect(reduced[0]).toMatchObject({ type: 'api/config/middlewareRegistered', seen: true })
    expectWarnings(/only at the reducer/)
  })

  test("includes the question that older Toolkits' hooks ask", () => {
    const { patching, api } = start((builder) =>
      builder.addMatcher(
        () => true,
        () => rejectAction(),
      ),
    )
    const question = api.internalActions.internal_getRTKQSubscriptions()
    expect(patching.patch(question, {})).toBe(question)
  })
})

test.each([true, false])(
  "a thunk's rejected navigation, with .middleware: %s",
  (withMiddleware) => {
    const history = createMemoryHistory()
    const { routerMiddleware } = createReduxHistoryContext({ history })
    const { store } = start((builder) => builder.addCase(push('/').type, () => rejectAction()), {
      withMiddleware,
      middleware: [routerMiddleware],
    })
    for (const path of ['/first', '/admin']) store.dispatch((dispatch) => dispatch(push(path)))
    expect(history.location.pathname).toBe(withMiddleware ? '/' : '/admin')
    if (!withMiddleware)
      expectWarnings(/"@@router\/CALL_HISTORY_METHOD".*\.prepend\(enhancer\.middleware\)/)
  },
)

test('without .middleware it is quiet where nothing has a patcher', () => {
  let fresh
  jest.isolateModules(() => (fresh = jest.requireActual('redux-patch-action-enhancer')))
  const { api } = start(() => {})
  const store = configureStore({
    reducer: { api: api.reducer },
    enhancers: (getDefault) => getDefault().prepend(fresh.createPatchEnhancer()),
  })
  expect(store.dispatch(() => 1)).toBe(1)
})

test('that warning knows which rules are injected', () => {
  let fresh
  jest.isolateModules(() => (fresh = jest.requireActual('redux-patch-action-enhancer')))
  const patching = fresh.createPatchEnhancer()
  const store = configureStore({
    reducer: { api: start(() => {}).api.reducer },
    enhancers: (getDefault) => getDefault().prepend(patching),
  })
  patching.injectPatchers('gone', (builder) => builder.addCase('gone', add100))()
  store.dispatch(() => {})
  expectWarnings()
  patching.injectPatchers('gifts', (builder) => builder.addCase('gift', add100))
  store.dispatch(() => {})
  expectWarnings(/has a patcher \("gift"\)/)
})

test("rejecting a mutation's pending does not stop it", async () => {
  const { store, write, requests } = start((builder, { write }) =>
    builder.addMatcher(write.matchPending, () => rejectAction()),
  )
  await store.dispatch(write.initiate(1))
  expect(requests).toEqual([1])
  expectWarnings(/"api\/executeMutation\/pending".*goes out all the same/)
})

test('patching it does not change the request', async () => {
  const { store, write, requests } = start((builder, { write }) =>
    builder.addMatcher(write.matchPending, ({ meta }) => void (meta.arg.originalArgs += 100)),
  )
  await store.dispatch(write.initiate(1))
  expect(requests).toEqual([1])
})

test("a query's unwrap is patched, and a mutation's is not", async () => {
  const { store, read, write } = start((builder, { read, write }) =>
    builder.addMatcher(read.matchFulfilled, add100).addMatcher(write.matchFulfilled, add100),
  )
  expect(await store.dispatch(read.initiate(1)).unwrap()).toEqual({ amount: 101 })
  expect(await store.dispatch(write.initiate(1)).unwrap()).toEqual({ amount: 1 })
})

test("an infinite query's result holds the old pages too", async () => {
  const { store, pages } = start((builder, { pages }) =>
    builder.addMatcher(pages.matchFulfilled, ({ payload }) => {
      for (const page of payload.pages) page.amount += 100
    }),
  )
  let result
  for (const direction of [undefined, 'forward', 'forward']) {
    result = await store.dispatch(pages.initiate(undefined, { direction }))
  }
  expect(result.data.pages.map(({ amount }) => amount)).toEqual([301, 202, 103])
})
