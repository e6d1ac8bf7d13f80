// Each warning about a request is checked against what does become of the request.
import { createAsyncThunk } from '@reduxjs/toolkit'
import { createApi } from '@reduxjs/toolkit/query'
import { createPatchEnhancer, dropAction, rejectAction } from 'redux-patch-action-enhancer'
import { expectWarnings } from '../support/console'
import { SET_UPS, makeStore } from '../support/stores'

beforeEach(() => jest.useFakeTimers())
afterEach(() => jest.useRealTimers())

const VETOES = Object.entries({ rejectAction, dropAction })
const vetoing = (matches, veto) =>
  createPatchEnhancer({ patchers: (builder) => builder.addMatcher(matches, () => veto()) })

describe.each(SET_UPS)('an async thunk, $name', ({ withMiddleware }) => {
  async function typesAfter(thunk, status, veto) {
    const { store, reduced } = makeStore({ withMiddleware, patching: vetoing(thunk[status], veto) })
    await store.dispatch(thunk(status))
    return reduced.map(({ type }) => type)
  }
  const settle = (status) => (status === 'rejected' ? Promise.reject(new Error()) : 1)

  describe.each(['load', 'db/executeQuery'])('called %s', (name) => {
    const load = createAsyncThunk(name, settle)

    test.each(['fulfilled', 'rejected'])('a dropped %s is quiet', async (status) => {
      expect(await typesAfter(load, status, dropAction)).toEqual([`${name}/pending`])
    })

    test.each(['fulfilled', 'rejected'])('a rejected %s warns', async (status) => {
      await typesAfter(load, status, rejectAction)
      expectWarnings(/pending for ever\. Let.*rejectWithValue.*dropAction/)
    })
  })

  test('a dropped pending warns', async () => {
    const load = createAsyncThunk('load', settle)
    expect(await typesAfter(load, 'pending', dropAction)).toEqual(['load/fulfilled'])
    expectWarnings(/goes out all the same/)
  })

  test('the report of a failed condition ends no request', async () => {
    const options = { condition: () => false, dispatchConditionRejection: true }
    const load = createAsyncThunk('load', settle, options)
    expect(await typesAfter(load, 'rejected', rejectAction)).toEqual(['@@patch/rejected'])
  })
})

describe.each(VETOES)('RTK Query, with %s', (_, veto) => {
  function start(matches, { withMiddleware = true, ...options }: any = {}) {
    const requests = []
    const api: any = createApi({
      reducerPath: 'shop/api',
      baseQuery: (path) => (requests.push(path), { data: path }),
      tagTypes: ['List'],
      keepUnusedDataFor: 1,
      endpoints: (build) => ({
        read: build.query({ query: (path) => path, providesTags: ['List'] }),
        write: build.mutation({ query: (path) => path, invalidatesTags: ['List'] }),
      }),
      ...options,
    })
    const { store } = makeStore({
      withMiddleware,
      patching: vetoing(matches, veto),
      reducers: { 'shop/api': api.reducer },
      middleware: [api.middleware],
    })
    const statusOf = (path) => api.endpoints.read.select(path)(store.getState()).status
    return { ...store, ...api.endpoints, requests, statusOf }
  }

  test.each([
    ['delayed', ['list', 'other', 'save'], /pending for ever\. While.*no tag.*baseQuery/],
    ['immediately', ['list', 'other', 'save', 'list'], /pending for ever\. Let.*baseQuery/],
  ])('an end, where tags are invalidated %s', async (invalidationBehavior, sent, warning) => {
    const isOther = ({ payload }) => payload === 'other'
    const { dispatch, read, write, requests, statusOf } = start(isOther, { invalidationBehavior })
    for (const path of ['list', 'other']) await dispatch(read.initiate(path))
    await dispatch(write.initiate('save'))
    await jest.advanceTimersByTimeAsync(0)
    expect([statusOf('other'), requests]).toEqual(['pending', sent])
    expectWarnings(warning)
  })

  describe('a second subscriber', () => {
    const isRejected = ({ type }) => type.endsWith('/rejected')

    async function statusWhileInUse(matches) {
      const { dispatch, read, statusOf } = start(matches)
      const first = dispatch(read.initiate('list'))
      await first
      await dispatch(read.initiate('list'))
      first.unsubscribe()
      await jest.advanceTimersByTimeAsync(2000)
      return statusOf('list')
    }

    test('is lost, and the entry expires', async () => {
      expect(await statusWhileInUse(isRejected)).toBe('uninitialized')
      expectWarnings(/^(?!.*pending).*subscription is lost.*expire.*`meta\.condition`/)
    })

    test('is kept by a rule that skips meta.condition', async () => {
      const matches = (action) => isRejected(action) && !action.meta.condition
      expect(await statusWhileInUse(matches)).toBe('fulfilled')
    })

    test('that does not subscribe loses nothing', async () => {
      const { dispatch, read } = start(isRejected)
      await dispatch(read.initiate('list'))
      expect(await dispatch(read.initiate('list', { subscribe: false })).unwrap()).toBe('list')
    })
  })

  test.each([
    [true, ['save'], /goes out all the same/],
    [false, [], /Beside RTK Query, add/],
  ])('a start, with .middleware: %s', async (withMiddleware, sent, warning) => {
    const isPending = ({ type }) => type.endsWith('/pending')
    const { dispatch, write, requests } = start(isPending, { withMiddleware })
    await dispatch(write.initiate('save'))
    expect(requests).toEqual(sent)
    expectWarnings(warning)
  })
})
