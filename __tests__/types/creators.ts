import { createReducer, type PayloadAction, type UnknownAction } from '@reduxjs/toolkit'
import { expectTypeOf } from 'expect-type'
import {
  createActionPatcher,
  createPatchedAction,
  createPatchedPayloadAction,
  createPayloadPatcher,
  nothing,
  rejectAction,
  type ActionPatcher,
  type MutatingActionPatcher,
  type MutatingPayloadPatcher,
  type PayloadPatcher,
} from 'redux-patch-action-enhancer'

export type State = { limit: number; users: Record<string, User | undefined> }
export type User = { name: string }
export type Line = { id: string; qty: number }
declare const line: Line
declare const unknownAction: UnknownAction

// A creator takes the input, and its action carries the output.
export const priced = createPatchedPayloadAction('priced', (id: string, state: State) => ({
  id,
  price: state.limit,
}))
type Priced = { id: string; price: number }
expectTypeOf(priced).parameters.toEqualTypeOf<[string]>()
expectTypeOf(priced('tea')).toEqualTypeOf<{ type: 'priced'; payload: Priced }>()
expectTypeOf(priced.type).toEqualTypeOf<'priced'>()
if (priced.match(unknownAction)) expectTypeOf(unknownAction.payload).toEqualTypeOf<Priced>()
createReducer(0, (builder) =>
  builder.addCase(priced, (_, action) => void expectTypeOf(action.payload).toEqualTypeOf<Priced>()),
)
// @ts-expect-error the output is no input
priced({ id: 'tea', price: 1 })
// @ts-expect-error the payload is required
priced()

// Mutating patchers keep the type.
export const capped = createPatchedPayloadAction('capped', (draft: Line, state: State) => {
  draft.qty = state.limit
})
expectTypeOf(capped(line)).toEqualTypeOf<{ type: 'capped'; payload: Line }>()

export const cappedWhole = createPatchedAction(
  'cappedWhole',
  (action: PayloadAction<Line>, state: State) => {
    action.payload.qty = state.limit
  },
)
expectTypeOf(cappedWhole).parameters.toEqualTypeOf<[Line]>()
expectTypeOf(cappedWhole(line)).toEqualTypeOf<{ type: 'cappedWhole'; payload: Line }>()

// An action patcher's result gives the payload and the meta.
export const signed = createPatchedAction(
  'signed',
  (action: PayloadAction<string>, state: State) => ({
    ...action,
    payload: action.payload.length,
    meta: { limit: state.limit },
  }),
)
expectTypeOf(signed('a').payload).toEqualTypeOf<number>()
expectTypeOf(signed('a').meta).toEqualTypeOf<{ limit: number }>()
expectTypeOf(signed('a').type).toEqualTypeOf<'signed'>()

// `undefined` keeps the input, `nothing` clears it, and other falsy values are values.
export const kept = createPatchedPayloadAction(
  'kept',
  (id: string, state: State) => state.users[id],
)
expectTypeOf(kept('a').payload).toEqualTypeOf<User | string>()
export const cleared = createPatchedPayloadAction(
  'cleared',
  (id: string, state: State) => state.users[id] ?? nothing,
)
expectTypeOf(cleared('a').payload).toEqualTypeOf<User | undefined>()
expectTypeOf(
  createPatchedPayloadAction('a', (_: Line) => nothing)(line).payload,
).toEqualTypeOf<undefined>()
expectTypeOf(createPatchedPayloadAction('a', (_: Line) => null)(line).payload).toEqualTypeOf<null>()
expectTypeOf(
  createPatchedPayloadAction('a', (n: number) => n > 1)(1).payload,
).toEqualTypeOf<boolean>()

// A rejection is no payload.
export const checked = createPatchedPayloadAction('checked', (draft: Line) => {
  if (!draft.qty) return rejectAction('empty')
})
expectTypeOf(checked(line).payload).toEqualTypeOf<Line>()
export const counted = createPatchedPayloadAction(
  'counted',
  (draft: Line) => draft.qty || rejectAction(),
)
expectTypeOf(counted(line).payload).toEqualTypeOf<number>()
export const checkedWhole = createPatchedAction('checkedWhole', (action: PayloadAction<Line>) =>
  action.payload.qty ? { ...action, payload: action.payload.id } : rejectAction('empty'),
)
expectTypeOf(checkedWhole(line).payload).toEqualTypeOf<string>()

// No input, an optional one, and a union.
export const fromState = createPatchedPayloadAction(
  'fromState',
  (_: void, state: State) => state.limit,
)
expectTypeOf(fromState().payload).toEqualTypeOf<number>()
expectTypeOf(createPatchedPayloadAction('a', () => 'x'.length)().payload).toEqualTypeOf<number>()
const optional = createPatchedPayloadAction('a', (n: number | undefined) => n ?? 1)
expectTypeOf([optional().payload, optional(2).payload]).toEqualTypeOf<number[]>()
expectTypeOf(createPatchedPayloadAction('a', (_: boolean | Line) => {})).parameters.toEqualTypeOf<
  [boolean | Line]
>()

// Curried.
export const define = createPatchedPayloadAction<State>()
export const defineWhole = createPatchedAction<State>()
export const curried = define('curried', (n: number, state) => {
  expectTypeOf(state).toEqualTypeOf<State>()
  return [n]
})
expectTypeOf(curried(1)).toEqualTypeOf<{ type: 'curried'; payload: number[] }>()
expectTypeOf(
  define('a', (draft: Line, state) => void (draft.qty = state.limit))(line).payload,
).toEqualTypeOf<Line>()
expectTypeOf(
  defineWhole('a', (action: PayloadAction<number>, state) => ({
    ...action,
    payload: [state.limit],
  }))(1),
).toEqualTypeOf<{ type: 'a'; payload: number[] }>()
// @ts-expect-error another state
define('a', (n: number, state: { other: number }) => n + state.other)

// Explicit type arguments, in the original's order.
expectTypeOf(
  createPatchedPayloadAction<State, number, string, 'a'>(
    'a',
    (n, state) => `${n + state.limit}`,
  )(1),
).toEqualTypeOf<{ type: 'a'; payload: string }>()
expectTypeOf(
  createPatchedAction<State, number, string, 'a'>('a', (action) => ({
    payload: `${action.payload}`,
  }))(1),
).toEqualTypeOf<{ type: 'a'; payload: string }>()
expectTypeOf(
  createPatchedPayloadAction<State, number>('a', (n) => n + 1)(1).payload,
).toEqualTypeOf<number>()
expectTypeOf(
  createPatchedPayloadAction<State, Line>('a', (draft) => void draft.qty++)(line).payload,
).toEqualTypeOf<Line>()
expectTypeOf(define<Line>('a', (draft) => void draft.qty++)(line).payload).toEqualTypeOf<Line>()
expectTypeOf(define<number, string>('a', (n) => `${n}`)(1).payload).toEqualTypeOf<string>()
expectTypeOf(
  defineWhole<Line>('a', ({ payload }) => void payload.qty++)(line).payload,
).toEqualTypeOf<Line>()
// @ts-expect-error not the output that was named
createPatchedPayloadAction<State, number, string>('a', (n) => n)
// @ts-expect-error keeping the input does not give the output
createPatchedPayloadAction<State, number, string>('a', () => {})

// Reusable patchers.
const toText: PayloadPatcher<State, number, string> = (n) => `${n}`
const toTextWhole: ActionPatcher<State, number, string> = ({ payload }) => ({
  payload: `${payload}`,
})
const cap: MutatingPayloadPatcher<State, Line> = (draft, state) => void (draft.qty = state.limit)
const capWhole: MutatingActionPatcher<State, Line, string> = ({ payload }) => {
  if (!payload.qty) return rejectAction('empty')
}
expectTypeOf(createPatchedPayloadAction('a', toText)(1).payload).toEqualTypeOf<string>()
expectTypeOf(createPatchedAction('a', toTextWhole)(1).payload).toEqualTypeOf<string>()
expectTypeOf(createPatchedPayloadAction('a', cap)(line)).toEqualTypeOf<{
  type: 'a'
  payload: Line
}>()
expectTypeOf(createPatchedAction('a', capWhole)(line).payload).toEqualTypeOf<Line>()
expectTypeOf(createPayloadPatcher(toText)).toEqualTypeOf<typeof toText>()
expectTypeOf(createActionPatcher(toTextWhole)).toEqualTypeOf<typeof toTextWhole>()
export const reused = createActionPatcher(({ payload }: PayloadAction<Line>) => void payload.qty++)
expectTypeOf(createPatchedAction('a', reused)(line).payload).toEqualTypeOf<Line>()
const withMeta = createActionPatcher((action: PayloadAction<Line>) => ({
  ...action,
  meta: { at: 1 },
}))
expectTypeOf(createPatchedAction('a', withMeta)(line).meta).toEqualTypeOf<{ at: number }>()
// @ts-expect-error a mutating patcher returns no value
export const returns: MutatingPayloadPatcher<State, Line> = (draft) => draft.qty
// @ts-expect-error a returning patcher returns one
export const forgets: PayloadPatcher<State, number, string> = () => {}

// A helper of the user's own, generic in the payload.
export const withLimit = <T extends { qty: number }>(type: string) =>
  createPatchedPayloadAction(type, (payload: T, state: State) => ({
    ...payload,
    limit: state.limit,
  }))
expectTypeOf(withLimit<Line>('a')(line).payload.limit).toEqualTypeOf<number>()

// Wrong use.
// @ts-expect-error async
createPatchedPayloadAction('a', async (n: number) => n)
// @ts-expect-error async
define('a', async (_: Line) => {})
// @ts-expect-error async
createPatchedAction('a', async (action: PayloadAction<number>) => action)
// @ts-expect-error no action
createPatchedAction('a', (action: PayloadAction<number>) => action.payload)
// @ts-expect-error no patcher
createPatchedPayloadAction('a')
// @ts-expect-error no type
createPatchedPayloadAction(1, () => {})
// @ts-expect-error the original's Map of patchers
createPatchedPayloadAction('a', () => {}, new Map())

// Nothing unnamed becomes `any`.
createPatchedPayloadAction('a', (payload, state) => {
  expectTypeOf(payload).not.toBeAny()
  expectTypeOf(state).toBeUnknown()
})
