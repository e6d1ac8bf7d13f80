// A patcher gets a writable draft. The creator that comes back still takes the payload as declared.
import {
  createAction,
  createAsyncThunk,
  createEntityAdapter,
  createSlice,
  type ActionCreatorWithPayload,
  type ActionCreatorWithoutPayload,
} from '@reduxjs/toolkit'
import { expectTypeOf } from 'expect-type'
import {
  createPatchEnhancer,
  createPatchedAction,
  createPatchedPayloadAction,
  rejectAction,
} from 'redux-patch-action-enhancer'

export type State = { limit: number }
export type Selection = { ids: readonly string[]; readonly count: number }
export type Row = { id: string }
const scoped = createPatchEnhancer<State>()
const select = createAction<Selection>('select')

export const selecting = [
  createPatchedPayloadAction(select, (draft, { limit }: State) => void (draft.count = limit)),
  createPatchedPayloadAction(select, ({ ids }) => ({ ids, count: ids.length })),
  createPatchedAction(select, ({ payload }) => void payload.ids.push('a')),
  scoped.createPatchedPayloadAction(select, (draft, { limit }) => void (draft.ids.length = limit)),
  scoped.createPatchedAction(select, (action) => action),
] as const
expectTypeOf<Parameters<(typeof selecting)[number]>>().toEqualTypeOf<[Selection]>()
// @ts-expect-error no count
createPatchedPayloadAction(select, ({ ids }) => ({ ids }))

const keeping = createAction<{ tags: ReadonlySet<string>; node: HTMLElement }>('keeping')
expectTypeOf(
  createPatchedPayloadAction(keeping, ({ tags }) => void tags.add('a')),
).parameters.toEqualTypeOf<Parameters<typeof keeping>>()
const load = createAsyncThunk('load', (): readonly Row[] => [])
createPatchedPayloadAction(load.fulfilled, (rows, { limit }: State) => rows.slice(0, limit))

const adapter = createEntityAdapter<Row>()
const { addMany, removeMany, clear } = createSlice({
  name: 'rows',
  initialState: adapter.getInitialState(),
  reducers: { addMany: adapter.addMany, removeMany: adapter.removeMany, clear: () => {} },
}).actions
expectTypeOf(
  createPatchedPayloadAction(addMany, (rows, { limit }: State) => (limit ? rows : rejectAction())),
).parameters.toEqualTypeOf<Parameters<typeof addMany>>()
expectTypeOf(
  createPatchedPayloadAction(removeMany, (ids, { limit }: State) => ids.slice(0, limit)),
).parameters.toEqualTypeOf<[readonly string[]]>()
const clearing = createPatchedPayloadAction(clear, (_none) => {})
export const cleared: ActionCreatorWithoutPayload<'rows/clear'> = clearing

// A creator that is generic, and a patcher that is.
export const capped = <Line extends { qty: number }>(creator: ActionCreatorWithPayload<Line>) =>
  createPatchedPayloadAction(creator, (line, { limit }: State) => void (line.qty = limit))
const ifOpen = <Input>(input: Input, { limit }: State) => (limit ? input : rejectAction())
expectTypeOf(scoped.createPatchedPayloadAction(select, ifOpen)).parameters.toEqualTypeOf<
  [Selection]
>()
expectTypeOf(scoped.createPatchedAction(select, ifOpen)).parameters.toEqualTypeOf<[Selection]>()
// @ts-expect-error a list of them
scoped.createPatchedPayloadAction(select, <Input>(input: Input) => [input])

// The result is still read as the payload that it must be.
const tag = createAction<Set<'a' | 'b'>>('tag')
createPatchedPayloadAction(tag, (_tags) => new Set())
createPatchedPayloadAction(createAction<[number, 'a'][]>('pairs'), (pairs) =>
  pairs.map(([n]) => [n, 'a']),
)

// Also through a generic helper.
const kind = createAction<{ kind: 'a' | 'b' }>('kind')
const toA =
  <Kind extends string>(kind: Kind) =>
  () => ({ kind })
createPatchedPayloadAction(kind, toA('a'))

// A creator that is written in place keeps its own arguments.
expectTypeOf(
  createPatchedAction(createAction('logOut'), (action) => action)().payload,
).toBeUndefined()
expectTypeOf(
  scoped.createPatchedPayloadAction(createAction('logOut'), () => rejectAction())().type,
).toEqualTypeOf<'logOut'>()
