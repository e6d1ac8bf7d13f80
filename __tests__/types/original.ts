// The ways in which the README of redux-patch-action-middleware uses its API.
import { configureStore, createAsyncThunk, createSlice, type PayloadAction } from '@reduxjs/toolkit'
import { expectTypeOf } from 'expect-type'
import {
  createActionPatcher,
  createPatchActionMiddleware,
  createPatchedAction,
  createPatchedPayloadAction,
  createPayloadPatcher,
  type ActionPatcher,
  type PayloadPatcher,
} from 'redux-patch-action-enhancer'

export type Book = { title: string; year: number }
export type State = { loans: { count: number; max: number }; books: Record<string, Book> }

export const instance = createPatchActionMiddleware<State>()
export const borrow = instance.createPatchedAction(
  'borrow',
  (action: PayloadAction<number>, state) => ({
    ...action,
    payload: Math.min(action.payload, state.loans.max),
  }),
)
export const edit = instance.createPatchedPayloadAction(
  'edit',
  (change: { id: string; book: Partial<Book> }, state) => ({
    ...state.books[change.id],
    ...change.book,
  }),
)
expectTypeOf(edit({ id: 'a', book: {} }).payload).toEqualTypeOf<Book>()

const loans = createSlice({
  name: 'loans',
  initialState: { count: 0, max: 3 },
  reducers: {},
  extraReducers: (builder) => {
    builder.addCase(borrow, (state, action) => void (state.count += action.payload))
  },
})
configureStore({
  reducer: { loans: loans.reducer, books: (books: State['books'] = {}) => books },
  middleware: (getDefault) => getDefault().concat(instance.middleware),
})
createAsyncThunk('borrowLater', (count: number, { dispatch }) => void dispatch(borrow(count)))

// The helpers, narrowed to an app's state by a type annotation.
const appActionPatcher: <In, Out>(
  patcher: ActionPatcher<State, In, Out>,
) => ActionPatcher<State, In, Out> = createActionPatcher
const appPayloadPatcher: <In, Out>(
  patcher: PayloadPatcher<State, In, Out>,
) => PayloadPatcher<State, In, Out> = createPayloadPatcher
const lookUp = appActionPatcher((action: PayloadAction<string>, state) => ({
  ...action,
  payload: state.books[action.payload],
}))
const yearOf = appPayloadPatcher((id: string, state) => state.books[id].year)
expectTypeOf(createPatchedAction('lookUp', lookUp)('a').payload).toEqualTypeOf<Book>()
expectTypeOf(createPatchedPayloadAction('yearOf', yearOf)('a').payload).toEqualTypeOf<number>()

// One plain function, for several types.
const withMax = (action: PayloadAction<{ count: number }>, state: State) => ({
  ...action,
  payload: { ...action.payload, max: state.loans.max },
})
expectTypeOf(createPatchedAction('renew', withMax).type).toEqualTypeOf<'renew'>()
expectTypeOf(
  createPatchedAction<State>()('reserve', withMax)({ count: 1 }).payload.max,
).toBeNumber()
