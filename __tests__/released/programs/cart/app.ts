// The app that the programs of this folder are written for.
import {
  configureStore,
  createAction,
  createAsyncThunk,
  createSlice,
  type PayloadAction,
} from '@reduxjs/toolkit'
import { createPatchEnhancer, type PatchersBuilder } from 'redux-patch-action-enhancer'

export type Line = { id: string; qty: number }
export type S = { n: number; user: string; users: Record<string, { name: string } | undefined> }

export declare const state: S, line: Line, builder: PatchersBuilder<S>

export const slice = createSlice({
  name: 'c',
  initialState: [] as Line[],
  reducers: {
    add(s, a: PayloadAction<Line>) {
      s.push(a.payload)
    },
    clear: () => [],
  },
})
export const prep = createAction('prep', (id: string) => ({
  payload: { id, qty: 1 },
  meta: { at: 1 },
}))
export const thunk = createAsyncThunk('th', async (id: string) => [] as Line[])

export const patching = createPatchEnhancer<S>()
export const store = configureStore({
  reducer: (s: S = state) => s,
  enhancers: (g) => g().prepend(patching),
})
export const mstore = configureStore({
  reducer: (s: S = state) => s,
  middleware: (g) => g().prepend(patching.middleware),
  enhancers: (g) => g().prepend(patching),
})
