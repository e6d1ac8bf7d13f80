import { combineSlices, configureStore, createDynamicMiddleware } from '@reduxjs/toolkit'
import { createApi } from '@reduxjs/toolkit/query'
import { createPatchEnhancer } from 'redux-patch-action-enhancer'
import { DEV, expectWarnings, takeWarnings } from '../support/console'
import { SET_UPS, amounts, makeStore, raw, slices, tick } from '../support/stores'

function makeApi() {
  let stock = 5
  const fulfilled = []
  const api = createApi({
    baseQuery: async (change) => {
      await tick()
      return change > stock ? { error: 'sold out' } : { data: { amount: (stock -= change) } }
    },
    tagTypes: ['Stock'],
    keepUnusedDataFor: 0,
    endpoints: (build) => ({
      stock: build.query({
        query: () => 0,
        providesTags: ['Stock'],
        async onQueryStarted(_arg, { queryFulfilled }) {
          fulfilled.push((await queryFulfilled).data.amount)
        },
      }),
      buy: build.mutation({
        query: (count) => count,
        invalidatesTags: (_result, error) => (error ? [] : ['Stock']),
        async onQueryStarted(count, { dispatch, queryFulfilled }) {
          const guess = (data) => void (data.amount -= count)
          const { undo } = dispatch(api.util.updateQueryData('stock', undefined, guess))
          await queryFulfilled.catch(undo)
        },
      }),
    }),
  })
  const shown = (store) => api.endpoints.stock.select()(store.getState()).data?.amount
  return { api, shown, fulfilled }
}

describe.each(SET_UPS)('$name', ({ withMiddleware }) => {
  function start(rules = () => {}) {
    const { api, shown, fulfilled } = makeApi()
    const made = makeStore({
      withMiddleware,
      patching: createPatchEnhancer({ patchers: (builder) => rules(builder, api) }),
      reducers: { api: api.reducer },
      middleware: [api.middleware],
    })
    const running = () => made.store.dispatch(api.util.getRunningQueriesThunk())
    return { ...made, api, running, fulfilled, shown: () => shown(made.store) }
  }

  // Without `.middleware`, the first thunk draws a warning.
  const expectSetUpWarning = (...more) =>
    withMiddleware ? expectWarnings() : expectWarnings(/"pay".*Beside RTK Query/, ...more)

  test('running queries are found', async () => {
    const { store, api, running, shown } = start()
    store.dispatch(api.endpoints.stock.initiate())
    expect(running()).toHaveLength(1)
    await Promise.all(running())
    expect(shown()).toBe(5)
    expectSetUpWarning()
  })

  test('an optimistic update shows, and is undone', async () => {
    const { store, api, shown } = start()
    await store.dispatch(api.endpoints.stock.initiate())
    const buying = store.dispatch(api.endpoints.buy.initiate(9))
    await Promise.resolve()
    expect(shown()).toBe(-4)
    await buying
    await tick()
    expect(shown()).toBe(5)
    expectSetUpWarning()
  })

  test('a response is patched once, also when invalidation fetches it again', async () => {
    const { store, api, running, shown, fulfilled } = start((builder, { endpoints }) =>
      builder.addMatcher(endpoints.stock.matchFulfilled, ({ payload }, { fee }) => {
        payload.amount += fee
      }),
    )
    await store.dispatch(api.endpoints.stock.initiate())
    expect(shown()).toBe(15)
    store.dispatch({ type: 'fee/set', payload: 100 })
    await store.dispatch(api.endpoints.buy.initiate(2))
    await Promise.all(running())
    expect(shown()).toBe(103)
    expect(fulfilled).toEqual(withMiddleware ? [15, 103] : [5, 3])
    expectSetUpWarning(/"api\/executeQuery\/fulfilled".*RTK Query/)
  })

  test("a thunk's action is patched once", () => {
    const { store, paid, logged } = start()
    store.dispatch((dispatch) => dispatch(raw()))
    expect(paid()).toEqual([11])
    expect(amounts(logged)).toEqual([withMiddleware ? 11 : 1])
    expectSetUpWarning(/"pay".*RTK Query/)
  })
})

test('without .middleware, an API that was just injected can seem to lack its own', () => {
  const { api } = makeApi()
  const initiate = (withMiddleware) => {
    const patching = createPatchEnhancer()
    const reducer = combineSlices(slices)
    const store = configureStore({
      reducer,
      middleware: (getDefault) =>
        getDefault()
          .prepend(withMiddleware ? [patching.middleware] : [])
          .concat(api.middleware),
      enhancers: (getDefault) => getDefault().prepend(patching),
    })
    reducer.inject(api)
    void store.dispatch(api.endpoints.stock.initiate(undefined, { subscribe: false }))
  }
  if (DEV) expect(() => initiate(false)).toThrow('has not been added')
  expect(() => initiate(true)).not.toThrow()
  takeWarnings()
})

test('with .middleware, an API that is injected later works', async () => {
  const patching = createPatchEnhancer()
  const dynamic = createDynamicMiddleware()
  const reducer = combineSlices(slices)
  const store = configureStore({
    reducer,
    middleware: (getDefault) =>
      getDefault().prepend(patching.middleware).concat(dynamic.middleware),
    enhancers: (getDefault) => getDefault().prepend(patching),
  })
  store.dispatch((dispatch) => dispatch(raw()))

  const { api, shown } = makeApi()
  reducer.inject(api)
  dynamic.addMiddleware(api.middleware)
  // RTK Query needs its slice in the state first, with or without the enhancer.
  store.dispatch({ type: 'injected' })
  const query = store.dispatch(api.endpoints.stock.initiate())
  expect(store.dispatch(api.util.getRunningQueriesThunk())).toHaveLength(1)
  await query
  store.dispatch((dispatch) => dispatch(raw(2)))
  expect([shown(store), store.getState().paid]).toEqual([5, [11, 12]])
})
