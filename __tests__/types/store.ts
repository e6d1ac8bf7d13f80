import {
  applyMiddleware,
  combineReducers,
  configureStore,
  createAction,
  createAsyncThunk,
  createSlice,
  isAnyOf,
  isFulfilled,
  legacy_createStore as createStore,
  type PayloadAction,
  type UnknownAction,
} from '@reduxjs/toolkit'
import { expectTypeOf } from 'expect-type'
import {
  actionRejected,
  createPatchActionMiddleware,
  createPatchEnhancer,
  createPatchedPayloadAction,
  rejectAction,
  type PatchDispatch,
  type RejectedAction,
} from 'redux-patch-action-enhancer'

export type Line = { id: string; qty: number }
declare const line: Line

// `RootState` comes from the store, patchers name it, and the store's slices use their creators.
export type RootState = ReturnType<typeof store.getState>

export const capped = createPatchedPayloadAction('capped', (draft: Line, state: RootState) => {
  draft.qty = Math.min(draft.qty, state.stock.left)
})
export const counted = createPatchedPayloadAction('counted', (id: string, state: RootState) => ({
  id,
  qty: state.stock.left + state.cart.length,
}))
export const checked = createPatchedPayloadAction<RootState>()('checked', (draft: Line, state) => {
  if (draft.qty > state.stock.left) return rejectAction({ left: state.stock.left })
})

export const stock = createSlice({
  name: 'stock',
  initialState: { left: 1 },
  reducers: { set: (_, action: PayloadAction<number>) => ({ left: action.payload }) },
})
const cart = createSlice({
  name: 'cart',
  initialState: [] as Line[],
  reducers: {},
  extraReducers: (builder) => {
    builder
      .addCase(capped, (lines, { payload }) => [...lines, payload])
      .addCase(counted, (lines, { payload }) => [...lines, payload])
      .addCase(checked, (lines, { payload }) => [...lines, payload])
  },
})

export const patching = createPatchEnhancer({
  patchers: (builder) => {
    builder.addCase(stock.actions.set, (action, state: RootState) => {
      action.payload += state.stock.left
    })
  },
})
export const scoped = patching.createPatchedPayloadAction(
  'scoped',
  (n: number, state: RootState) => n + state.stock.left,
)

export const store = configureStore({
  reducer: { stock: stock.reducer, cart: cart.reducer },
  middleware: (getDefault) => getDefault().prepend(patching.middleware),
  enhancers: (getDefault) => getDefault().prepend(patching),
})
expectTypeOf<RootState>().toEqualTypeOf<{ stock: { left: number }; cart: Line[] }>()
expectTypeOf(counted('tea').payload).toEqualTypeOf<Line>()

// `dispatch` keeps its overloads.
const load = createAsyncThunk('load', (id: string) => [id])
expectTypeOf(store.dispatch(() => 1)).toEqualTypeOf<number>()
expectTypeOf(store.dispatch((_, getState) => getState())).toEqualTypeOf<RootState>()
expectTypeOf(store.dispatch(load('tea')).unwrap()).toEqualTypeOf<Promise<string[]>>()
expectTypeOf(store.dispatch(capped(line))).toEqualTypeOf<{ type: 'capped'; payload: Line }>()
// @ts-expect-error no action
store.dispatch(1)

// The caller can tell a rejection.
export const result = store.dispatch(checked(line))
// @ts-expect-error it may have been refused
void result.payload.qty
if (actionRejected.match(result))
  expectTypeOf(result.payload.reason).toEqualTypeOf<{ left: number }>()
else expectTypeOf(result.payload).toEqualTypeOf<Line>()

// Also where a rule refuses, or a thunk's `dispatch` is used, which the types cannot know of.
const byRule = store.dispatch(capped(line))
if (actionRejected.match(byRule)) expectTypeOf(byRule.payload.reason).toBeUnknown()
else expectTypeOf(byRule.payload).toEqualTypeOf<Line>()
store.dispatch((dispatch) => {
  const inThunk = dispatch(checked(line))
  if (actionRejected.match(inThunk))
    expectTypeOf(inThunk.payload.reason).toEqualTypeOf<{ left: number }>()
  else expectTypeOf(inThunk.payload).toEqualTypeOf<Line>()
})
const noPayload: UnknownAction = store.dispatch(createAction('none')())
if (actionRejected.match(noPayload)) expectTypeOf(noPayload.payload.reason).toBeUnknown()
declare const unknownAction: UnknownAction
if (actionRejected.match(unknownAction))
  expectTypeOf(unknownAction.payload.action.type).toBeString()
createSlice({
  name: 'notice',
  initialState: '',
  reducers: {},
  extraReducers: (builder) =>
    builder
      .addCase(actionRejected, (_, { payload }) => payload.action.type)
      .addMatcher(actionRejected.match, (_, { payload }) => payload.action.type)
      .addMatcher(isAnyOf(actionRejected, capped), (_, { type }) => type),
})

// With the state type given, it comes from the root reducer.
const reducer = combineReducers({ stock: stock.reducer, cart: cart.reducer })
export const typed = createPatchEnhancer<ReturnType<typeof reducer>>({
  patchers: (builder) =>
    builder
      .addCase(stock.actions.set, (action, state) => ({ ...action, payload: state.stock.left }))
      .addCase(capped, ({ payload }, state) => void (payload.qty = state.stock.left), {
        draft: true,
      })
      .addCase(counted, ({ payload }) => (payload.qty ? undefined : rejectAction()))
      .addCase(capped, (action) => ({ ...action, meta: { by: 'ann' } }))
      .addCase('named', (action: PayloadAction<Line>) => void action.payload.qty++)
      .addCase('unnamed', (action) => void expectTypeOf(action.payload).toBeUnknown())
      .addMatcher(isAnyOf(capped, stock.actions.set), (action) => {
        expectTypeOf(action.type).toEqualTypeOf<'capped' | 'stock/set'>()
        if (action.type === 'capped') action.payload.qty++
      })
      .addMatcher(
        isFulfilled(load),
        ({ payload }) => void expectTypeOf(payload).toEqualTypeOf<string[]>(),
      )
      .addMatcher(capped.match, ({ payload }) => void payload.qty++)
      .addMatcher(capped, ({ payload }) => void payload.qty++)
      .addMatcher(
        (action): action is PayloadAction<Line> => action.type.startsWith('line/'),
        ({ payload }) => void payload.qty++,
      )
      .addMatcher(
        ({ type }) => type.startsWith('cart/'),
        (action, state) => {
          expectTypeOf(action.payload).toBeUnknown()
          action.meta = { left: state.stock.left }
        },
      ),
  onPatch: (patched, original) => {
    expectTypeOf([patched.payload, original.meta]).toEqualTypeOf<unknown[]>()
  },
})
createPatchEnhancer({
  patchers: (builder) => {
    // @ts-expect-error a wrong payload
    builder.addCase(capped, (action) => ({ ...action, payload: 1 }))
    // @ts-expect-error a wrong payload
    builder.addMatcher(capped.match, (action) => ({ ...action, payload: 1 }))
    // @ts-expect-error async
    builder.addCase(capped, async () => {})
    // @ts-expect-error async
    builder.addCase('named', async () => {})
    // @ts-expect-error async
    builder.addMatcher(Boolean, async () => {})
    // @ts-expect-error no action
    builder.addCase('named', () => 1)
    // @ts-expect-error not the action that matches
    builder.addMatcher(capped.match, (_: PayloadAction<number>) => {})
    // @ts-expect-error not the creator's action
    builder.addCase(capped, (_: PayloadAction<number>) => {})
    // @ts-expect-error no matcher
    builder.addMatcher('capped', () => {})
  },
})

typed.createPatchedPayloadAction('a', (n: number, state) => n + state.stock.left)
expectTypeOf(typed.patch(capped(line), store.getState())).toEqualTypeOf<
  { type: 'capped'; payload: Line } | RejectedAction
>()
// @ts-expect-error not the state
typed.patch(capped(line), {})

type Json = string | Json[] | { [key: string]: Json }
const withJson = createPatchEnhancer<{ settings: Json; lines: Line[] }>()
withJson.patch(capped(line), { settings: [{ sizes: ['large'] }] })
withJson.patch(capped(line), { lines: [{ qty: 1 }] })
// @ts-expect-error no `Json`
withJson.patch(capped(line), { settings: [null] })

const alone = configureStore({ reducer, enhancers: (getDefault) => getDefault().prepend(typed) })
expectTypeOf(alone.dispatch(() => 1)).toEqualTypeOf<number>()
const dispatch: PatchDispatch & typeof alone.dispatch = alone.dispatch
expectTypeOf(dispatch(() => 1)).toEqualTypeOf<number>()
expectTypeOf(dispatch(checked(line)).type).toEqualTypeOf<'checked' | '@@patch/rejected'>()

// Plain Redux, and the original's middleware.
expectTypeOf(createStore(reducer, typed).getState()).toEqualTypeOf<RootState>()
const instance = createPatchActionMiddleware<RootState>()
createStore(reducer, applyMiddleware(instance))
const old = configureStore({
  reducer,
  middleware: (getDefault) => getDefault().concat(instance.middleware),
})
expectTypeOf(old.dispatch(() => 1)).toEqualTypeOf<number>()
// @ts-expect-error an enhancer is no middleware
configureStore({ reducer, middleware: (getDefault) => getDefault().concat(typed) })
