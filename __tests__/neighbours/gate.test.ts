// A rule that rejects nearly everything leaves the Toolkit's own machinery running.
import * as toolkit from '@reduxjs/toolkit'
import {
  addListener,
  clearAllListeners,
  configureStore,
  createDynamicMiddleware,
  createListenerMiddleware,
  isAsyncThunkAction,
  removeListener,
} from '@reduxjs/toolkit'
import * as query from '@reduxjs/toolkit/query'
import { createApi, setupListeners } from '@reduxjs/toolkit/query'
import { createPatchEnhancer, rejectAction } from 'redux-patch-action-enhancer'
import { missortedActions } from '../packed/app/toolkitActions'
import { expectWarnings } from '../support/console'

beforeEach(() => jest.useFakeTimers())
afterEach(() => jest.useRealTimers())

function makeApp(patchers) {
  const requests = []
  const api = createApi({
    baseQuery: (path) => (requests.push(path), { data: path }),
    tagTypes: ['List'],
    keepUnusedDataFor: 1,
    endpoints: (build) => ({
      read: build.query({
        query: (path) => path,
        providesTags: (_data, _error, id) => [{ type: 'List', id }],
      }),
      write: build.mutation({
        query: (path) => path,
        invalidatesTags: [{ type: 'List', id: 'list' }],
      }),
    }),
  })
  const dynamic = createDynamicMiddleware()
  const patching = createPatchEnhancer({ patchers })
  const store = configureStore({
    reducer: {
      api: api.reducer,
      isLocked: (isLocked = false, { type }) => isLocked || type === 'auth/lock',
      isEdited: (isEdited = false, { type }) => isEdited || type === 'edit',
    },
    middleware: (getDefault) =>
      getDefault()
        .prepend(patching.middleware, createListenerMiddleware().middleware, dynamic.middleware)
        .concat(api.middleware),
    enhancers: (getDefault) => getDefault().prepend(patching),
  })
  return { store, dynamic, requests, ...api.endpoints }
}

const gate = (builder) =>
  builder.addMatcher(
    (action) => !action.type.startsWith('auth/') && !isAsyncThunkAction(action),
    (_action, { isLocked }) => (isLocked ? rejectAction() : undefined),
  )

/** Locks the app, goes on using it, and notes after each step what the libraries did. */
async function useWhileLocked(patchers) {
  const { store, dynamic, requests, read, write } = makeApp(patchers)
  const { dispatch } = store
  const heard = []
  const notes = {}
  const step = async (name, run, ms = 0) => {
    await run()
    dispatch({ type: 'auth/ping' })
    await jest.advanceTimersByTimeAsync(ms)
    const { queries, mutations, config } = store.getState().api
    notes[name] = {
      requests: requests.splice(0),
      heard: heard.splice(0),
      cached: Object.keys(queries),
      mutations: Object.keys(mutations).length,
      config,
    }
  }
  let page
  const stopWatching = setupListeners(dispatch, (_dispatch, events) => ((page = events), () => {}))
  const subscribe = (path, subscriptionOptions) =>
    dispatch(read.initiate(path, { subscriptionOptions }))
  const polled = subscribe('polled', { pollingInterval: 100 })
  void subscribe('list', { refetchOnFocus: true, refetchOnReconnect: true })

  await step('lock', () => dispatch({ type: 'auth/lock' }), 250)
  await step('poll slowly', () => polled.updateSubscriptionOptions({ pollingInterval: 300 }), 900)
  await step('unmount', () => polled.unsubscribe(), 600)
  await step('expire', () => {}, 1000)
  for (const event of ['onFocusLost', 'onFocus', 'onOffline', 'onOnline']) {
    await step(event, () => dispatch(page[event]()))
  }
  let writing
  await step('write', () => (writing = dispatch(write.initiate('write'))))
  await step('reset', () => writing.reset())

  const listener = (name) => ({ type: 'auth/ping', effect: () => void heard.push(name) })
  const [first, second, third] = ['first', 'second', 'third'].map(listener)
  let removers
  await step(
    'listen',
    () => (removers = [first, second, third].map((each) => dispatch(addListener(each)))),
  )
  await step('call a remover', () => removers[0]())
  await step('remove', () => dispatch(removeListener(second)))
  await step('remove all', () => dispatch(clearAllListeners()))
  const added = () => (next) => (action) => (heard.push(action.type), next(action))
  await step('add middleware', () => dispatch(dynamic.withMiddleware(added)))

  dispatch({ type: 'edit' })
  stopWatching()
  jest.clearAllTimers()
  return { notes, isEdited: store.getState().isEdited }
}

test('the libraries do the same with the gate as without it', async () => {
  const [open, gated] = [await useWhileLocked(undefined), await useWhileLocked(gate)]
  expect([open.isEdited, gated.isEdited]).toEqual([true, false])
  expect(gated.notes).toEqual(open.notes)

  // Each step did what it is there for.
  expect(gated.notes).toMatchObject({
    lock: { requests: ['polled', 'list', 'polled', 'polled'] },
    'poll slowly': { requests: ['polled', 'polled', 'polled'] },
    unmount: { requests: [], cached: ['read("polled")', 'read("list")'] },
    expire: { cached: ['read("list")'] },
    onFocusLost: { config: { focused: false } },
    onFocus: { requests: ['list'] },
    onOffline: { config: { online: false } },
    onOnline: { requests: ['list'] },
    write: { requests: ['write', 'list'], mutations: 1 },
    reset: { mutations: 0 },
    listen: { heard: ['first', 'second', 'third'] },
    'call a remover': { heard: ['second', 'third'] },
    remove: { heard: ['third'] },
    'remove all': { heard: [] },
    'add middleware': { heard: ['auth/ping'] },
  })
})

test('each action of the Toolkit is sorted into offered to matchers, or not', () => {
  expect(missortedActions(toolkit, query)).toEqual([])
})

test('a case can still name what matchers are not offered', () => {
  const { store } = makeApp((builder) => builder.addCase(addListener, () => rejectAction('no')))
  const result = store.dispatch(addListener({ type: 'edit', effect() {} }))
  expect(result.payload.reason).toBe('no')
  expectWarnings(/non-serializable/)
})

test.each([
  [false, 3],
  [true, 0],
])(
  'after a fulfilled that is rejected: %s, another list is fetched again %i times',
  async (rejects, times) => {
    const { store, read, write, requests } = makeApp((builder) =>
      builder.addMatcher(
        ({ type, payload }) => type.endsWith('/fulfilled') && payload === 'other',
        () => (rejects ? rejectAction() : undefined),
      ),
    )
    for (const path of ['list', 'other']) await store.dispatch(read.initiate(path))
    requests.length = 0
    for (let round = 0; round < 3; round++) {
      await store.dispatch(write.initiate('write'))
      await jest.advanceTimersByTimeAsync(0)
    }
    expect(requests.filter((path) => path === 'list')).toHaveLength(times)
    if (rejects) expectWarnings(/pending for ever.*no tag of that API is invalidated/)
  },
)
