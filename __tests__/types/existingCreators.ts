import { createAction, createAsyncThunk, createSlice, type PayloadAction } from '@reduxjs/toolkit'
import { expectTypeOf } from 'expect-type'
import {
  createPatchedAction,
  createPatchedPayloadAction,
  nothing,
  rejectAction,
} from 'redux-patch-action-enhancer'

export type State = { price: number }
export type Item = { id: string; price: number }
declare const item: Item

export const cart = createSlice({
  name: 'cart',
  initialState: [] as Item[],
  reducers: {
    add: (items, action: PayloadAction<Item>) => [...items, action.payload],
    clear: () => [],
    named: {
      prepare: (id: string, price: number) => ({ payload: { id, price }, meta: { at: 1 } }),
      reducer: (items, action: PayloadAction<Item, string, { at: number }>) => [
        ...items,
        action.payload,
      ],
    },
  },
})
const { add, clear, named } = cart.actions

// The payload's type comes from the creator.
export const mutated = createPatchedPayloadAction(add, (draft, state: State) => {
  expectTypeOf(draft.id).toEqualTypeOf<string>()
  draft.price = state.price
})
expectTypeOf(mutated).parameters.toEqualTypeOf<[Item]>()
expectTypeOf(mutated(item)).toEqualTypeOf<{ type: 'cart/add'; payload: Item }>()
expectTypeOf(mutated.type).toEqualTypeOf<'cart/add'>()
createPatchedPayloadAction<State>()(add, (draft, state) => ({ ...draft, price: state.price }))
createPatchedAction(add, ({ payload }, state: State) => void (payload.price = state.price))
createPatchedAction<State>()(add, (action, { price }) => ({
  ...action,
  payload: { ...action.payload, price },
}))
createPatchedPayloadAction(add, (draft) => (draft.price ? draft : rejectAction('free')))
expectTypeOf(createPatchedAction(clear, () => rejectAction())().type).toEqualTypeOf<'cart/clear'>()
expectTypeOf(createPatchedPayloadAction(clear, () => {})().payload).toEqualTypeOf<undefined>()

// A smaller input.
export const byId = createPatchedPayloadAction(add, ({ id }: { id: string }, state: State) => ({
  id,
  price: state.price,
}))
expectTypeOf(byId).parameters.toEqualTypeOf<[{ id: string }]>()
expectTypeOf(byId({ id: 'tea' })).toEqualTypeOf<{ type: 'cart/add'; payload: Item }>()
export const byIdWhole = createPatchedAction(
  add,
  (action: PayloadAction<{ id: string }>, state: State) => ({
    ...action,
    payload: { id: action.payload.id, price: state.price },
  }),
)
expectTypeOf(byIdWhole).parameters.toEqualTypeOf<[{ id: string }]>()
expectTypeOf(byIdWhole({ id: 'tea' }).payload).toEqualTypeOf<Item>()
expectTypeOf(
  createPatchedPayloadAction<State, { id: string }, Item>(add, ({ id }, { price }) => ({
    id,
    price,
  })),
).parameters.toEqualTypeOf<[{ id: string }]>()

// A payload that is `any` or `unknown` may be left out, and no other.
const loose = createSlice({
  name: 'loose',
  initialState: 0,
  reducers: { set: (_, action) => Number(action.payload) },
})
export const anyPayload = createPatchedPayloadAction(
  loose.actions.set,
  (_, state: State) => state.price,
)
anyPayload()
anyPayload(1)
createPatchedAction(loose.actions.set, () => {})()
createPatchedPayloadAction(createAction<unknown>('unknown'), () => 1)()
// @ts-expect-error no item
mutated()

// The patcher must give what the reducer expects.
// @ts-expect-error no price
createPatchedPayloadAction(add, ({ id }) => ({ id }))
// @ts-expect-error a wrong price
createPatchedPayloadAction(add, ({ id }) => ({ id, price: 'free' }))
// @ts-expect-error the smaller input would be kept
createPatchedPayloadAction(add, (_: { id: string }) => {})
// @ts-expect-error the smaller input may be kept
createPatchedPayloadAction(add, ({ id }: { id: string }) => (id ? item : undefined))
// @ts-expect-error the reducer needs a payload
createPatchedPayloadAction(add, () => nothing)
// @ts-expect-error `add` itself can still be dispatched, and its payload is no string
createPatchedPayloadAction(add, (id: string) => ({ id, price: 1 }))
// @ts-expect-error async
createPatchedPayloadAction(add, async (draft) => draft)
// @ts-expect-error a wrong payload
createPatchedAction(add, (action) => ({ ...action, payload: 1 }))
createPatchedPayloadAction(createAction<Item | undefined>('maybe'), () => nothing)

// `prepare` keeps its arguments and its meta.
export const prepared = createPatchedPayloadAction(named, ({ id }: { id: string }) => ({
  id,
  price: 1,
}))
expectTypeOf(prepared).parameters.toEqualTypeOf<[string, number]>()
expectTypeOf(prepared('tea', 1).meta).toEqualTypeOf<{ at: number }>()
const rounded = createAction('rounded', (given: Item) => ({
  payload: { ...given, price: Math.round(given.price) },
}))
expectTypeOf(
  createPatchedPayloadAction(rounded, (_: { id: string }) => item),
).parameters.toEqualTypeOf<[Item]>()
// @ts-expect-error the reducer needs the meta
createPatchedAction(named, ({ payload }) => ({ payload }))

// Async thunks.
const load = createAsyncThunk<Item[], number, { rejectValue: string }>('load', () => [])
export const loaded = createPatchedPayloadAction(load.fulfilled, (items) =>
  items.filter(({ price }) => price),
)
expectTypeOf(loaded([], 'id', 1).meta.arg).toEqualTypeOf<number>()
createPatchedAction(load.pending, ({ meta }) => void expectTypeOf(meta.arg).toEqualTypeOf<number>())
createPatchedAction(load.rejected, (action) => {
  expectTypeOf(action.payload).toEqualTypeOf<string | undefined>()
  action.error.message = 'Try again'
})
// @ts-expect-error a wrong payload
createPatchedPayloadAction(load.fulfilled, (items) => items.length)
// @ts-expect-error the thunk itself has no type
createPatchedPayloadAction(load, () => {})

// A creator of ours gives its new patcher the raw payload.
const fromId = createPatchedPayloadAction('fromId', (id: string) => ({ id, price: 1 }))
createPatchedPayloadAction(fromId, (id) => ({ id: id.trim(), price: 2 }))
// @ts-expect-error the raw payload would be kept
createPatchedPayloadAction(fromId, () => {})

// A shared patcher, generic or for some fields only, is called from an arrow function.
declare function reprice(action: PayloadAction<{ price: number }>, state: State): void
declare function repriced<P extends { price: number }>(payload: P, state: State): P
// @ts-expect-error its input would be kept, which has no id
createPatchedAction(add, reprice)
// @ts-expect-error its result is known only to have a price
createPatchedPayloadAction(add, repriced)
createPatchedAction(add, (action, state: State) => reprice(action, state))
createPatchedPayloadAction(add, (payload, state: State) => repriced(payload, state))
