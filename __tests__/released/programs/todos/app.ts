// The app that the programs of this folder are written for.
import {
  combineSlices,
  configureStore,
  createAsyncThunk,
  createEntityAdapter,
  createSlice,
  nanoid,
  type PayloadAction,
} from '@reduxjs/toolkit'
import { createApi, fetchBaseQuery } from '@reduxjs/toolkit/query'
import { createPatchEnhancer, type PatchersBuilder } from 'redux-patch-action-enhancer'

export interface Todo {
  id: string
  title: string
  done: boolean
  owner?: string
  tags: string[]
  status: 'open' | 'closed'
}
export interface User {
  id: string
  name: string
  role: 'admin' | 'guest'
}

export const adapter = createEntityAdapter<Todo>()

export const todos = createSlice({
  name: 'todos',
  initialState: adapter.getInitialState({ filter: 'all' as 'all' | 'done' }),
  reducers: {
    added: adapter.addOne,
    updated: adapter.updateOne,
    removed: adapter.removeOne,
    upserted: adapter.upsertMany,
    cleared: adapter.removeAll,
    put(s, a: PayloadAction<Todo>) {
      adapter.setOne(s, a.payload)
    },
    filtered(s, a: PayloadAction<'all' | 'done'>) {
      s.filter = a.payload
    },
    paged(s, a: PayloadAction<number | undefined>) {},
    reset() {},
    created: {
      prepare: (title: string) => ({
        payload: { id: nanoid(), title, done: false, tags: [], status: 'open' } as Todo,
        meta: { at: 1 },
      }),
      reducer(s, a: PayloadAction<Todo, string, { at: number }>) {
        adapter.addOne(s, a.payload)
      },
    },
  },
})

export const auth = createSlice({
  name: 'auth',
  initialState: { user: null as User | null, limit: 5 },
  reducers: {
    set(s, a: PayloadAction<User | null>) {
      s.user = a.payload
    },
    limited(s, a: PayloadAction<number>) {
      s.limit = a.payload
    },
  },
})

export const load = createAsyncThunk<Todo[], { page: number }, { rejectValue: { code: number } }>(
  'todos/load',
  async () => [],
)
export const api = createApi({
  baseQuery: fetchBaseQuery(),
  endpoints: (b) => ({
    list: b.query<Todo[], void>({ query: () => '' }),
    one: b.query<Todo, string>({ query: (id) => id }),
    save: b.mutation<Todo, Partial<Todo>>({ query: (body) => ({ url: '', body }) }),
  }),
})

export const root = combineSlices(todos, auth, api)

export type Root = ReturnType<typeof root>

export const patching = createPatchEnhancer<Root>()
export const store = configureStore({
  reducer: root,
  middleware: (g) => g().prepend(patching.middleware).concat(api.middleware),
  enhancers: (g) => g().prepend(patching),
})
export type AppDispatch = typeof store.dispatch

export declare const builder: PatchersBuilder<Root>, todo: Todo, state: Root
