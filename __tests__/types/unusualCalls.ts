// Unusual but rightful calls, which the devices in the signatures must leave alone.
import { createAction, isPending, type PayloadAction, type UnknownAction } from '@reduxjs/toolkit'
import { expectTypeOf } from 'expect-type'
import {
  actionRejected,
  createPatchEnhancer,
  createPatchedAction,
  createPatchedPayloadAction,
  rejectAction,
  type PatchEnhancer,
  type PatchedActionCreator,
  type PatcherOptions,
  type PatchersBuilder,
  type Refusable,
} from 'redux-patch-action-enhancer'

enum Types {
  Add = 'add',
}
type State = { limit: number }
declare const untyped: any
declare const branded: string & { brand: true }
declare const either: 'a' | 'b'
declare const options: PatcherOptions | undefined
const add = createAction<number, 'add'>('add')
const clear = createAction('clear')
const next = (n: number) => n + 1

expectTypeOf(createPatchedPayloadAction(Types.Add, next).type).toEqualTypeOf<Types.Add>()
expectTypeOf(createPatchedPayloadAction(either, next).type).toEqualTypeOf<'a' | 'b'>()
expectTypeOf(createPatchedPayloadAction(branded, next, options)(1).payload).toBeNumber()
expectTypeOf(createPatchedPayloadAction(untyped, next)(1).payload).toBeNumber()
expectTypeOf(createPatchedPayloadAction(add, untyped, undefined).type).toEqualTypeOf<'add'>()
expectTypeOf(createPatchedPayloadAction(...([add, next] as const)).type).toEqualTypeOf<'add'>()
expectTypeOf(createPatchedPayloadAction(add.type, next).type).toEqualTypeOf<'add'>()
expectTypeOf(
  createPatchedPayloadAction('a', () => ({ kind: 'a' }))().payload.kind,
).toEqualTypeOf<string>()
createPatchedPayloadAction<State, number, number, 'add', typeof add>(add, next, { draft: false })
for (const creator of [add, createAction<number>('other')])
  createPatchedPayloadAction(creator, next)

export const annotated: PatchedActionCreator<
  [number],
  PayloadAction<number, 'add'>
> = createPatchedPayloadAction(add, next)
const guarded = createPatchedAction(clear, () => rejectAction('no'))
export const tagged: PayloadAction<undefined, 'clear'> & Refusable<string> = guarded()

export const hasBeenRejected = <A extends UnknownAction>(action: A) => actionRejected.match(action)
export const typeOf = (result = clear()) => (actionRejected.match(result) ? '' : result.type)
if (actionRejected.match(untyped)) void untyped.payload.reason
export const rejections = [add(1), clear()].filter(actionRejected.match)
export const patchWith = <S>({ patch }: PatchEnhancer<S>, state: S) => patch(add(1), state)

export function addRules<S>(builder: PatchersBuilder<S>, types: string[]) {
  for (const type of types) builder.addCase(type, () => rejectAction(), options)
  builder.addCase(add, (action) => void action.payload++)
  builder.addCase(untyped, (action) => action)
  builder.addCase<PayloadAction<number>>('add', (action) => void action.payload++)
  builder.addCase('add', (action: UnknownAction) => action)
  builder.addMatcher(untyped, (action) => action)
  builder.addMatcher(isPending, (action) => ({ ...action, meta: { ...action.meta, at: 1 } }))
  builder.addMatcher(Boolean, (action: UnknownAction) => ({ ...action, at: 1 }))
}
export const forPayload = <P extends { n: number }>(
  is: (action: unknown) => action is PayloadAction<P>,
) => createPatchEnhancer({ patchers: (builder) => builder.addMatcher(is, () => rejectAction()) })
export const forCreator = <C extends typeof add>(creator: C) =>
  createPatchEnhancer({ patchers: (builder) => builder.addCase(creator, () => {}) })
export const forLine = <P extends { n: number }>(
  is: (action: unknown) => action is PayloadAction<P>,
) =>
  createPatchEnhancer({
    patchers: (builder) =>
      builder.addMatcher(is, (action) => (action.type ? rejectAction() : rejectAction(1))),
  })

// An action with no payload, but more than a type.
declare const pending: PayloadAction<undefined, 'pending', { at: number }>
if (actionRejected.match(pending)) void [pending]
else expectTypeOf(pending.meta.at).toBeNumber()
if (actionRejected.match(tagged)) void [tagged]
declare const result: ReturnType<typeof clear> | ReturnType<typeof actionRejected>
if (actionRejected.match(result)) expectTypeOf(result.payload.reason).toBeUnknown()
else expectTypeOf(result.type).toEqualTypeOf<'clear'>()
declare const loose: PayloadAction<any, 'loose'>
if (actionRejected.match(loose)) void loose.payload.anything
else void loose.type

// Each kind of `meta` can still be read and written.
const withMeta = <Meta>(meta: Meta) => createAction('withMeta', () => ({ payload: 1, meta }))
declare const maybe: { at: number } | undefined
createPatchEnhancer({
  patchers: (builder) =>
    builder
      .addCase(withMeta(maybe), (action) => void (action.meta = undefined))
      .addCase(withMeta([1]), (action) => void action.meta.push(2))
      .addCase(withMeta(new Date()), (action) => void (action.meta = new Date(action.meta)))
      .addCase(withMeta({ at: 1 }), (action) => {
        const { at }: { at: number } = action.meta
        action.meta = { at }
        return action
      }),
})
