// Helpers of the user's own, generic in the payload or the state. Their declarations can be emitted.
import type { PayloadAction } from '@reduxjs/toolkit'
import { expectTypeOf } from 'expect-type'
import {
  createPatchedAction,
  createPatchedPayloadAction,
  type ActionPatcher,
  type PayloadPatcher,
} from 'redux-patch-action-enhancer'

export type State = { limit: number }

export const same = <T>() => createPatchedPayloadAction('a', (payload: T) => payload)
expectTypeOf(same<number>()(1).payload).toEqualTypeOf<number>()

export const counted = <T extends { n: number }>() =>
  createPatchedPayloadAction('a', (draft: T) => void draft.n++)
expectTypeOf(counted<{ n: number }>()({ n: 1 }).payload).toEqualTypeOf<{ n: number }>()

export const forState = <S>() =>
  createPatchedPayloadAction<S>()('a', (_: void, state: S) => [state])
expectTypeOf(forState<State>()().payload).toEqualTypeOf<State[]>()

export const inferred = <In, Out>(
  part: PayloadPatcher<State, In, Out>,
  whole: ActionPatcher<State, In, Out>,
) => [createPatchedPayloadAction('a', part), createPatchedAction('a', whole)] as const
export const byHand = <In, Out>(
  part: PayloadPatcher<State, In, Out>,
  whole: ActionPatcher<State, In, Out>,
) =>
  [
    createPatchedPayloadAction<State, In, Out>('a', part),
    createPatchedAction<State, In, Out>('a', whole),
  ] as const
const toText = (n: number) => `${n}`
const toTextWhole = ({ payload }: PayloadAction<number>) => ({ payload: `${payload}` })
expectTypeOf(inferred(toText, toTextWhole).map((create) => create(1).payload)).toEqualTypeOf<
  string[]
>()
expectTypeOf(byHand(toText, toTextWhole).map((create) => create(1).payload)).toEqualTypeOf<
  string[]
>()
