import type { ActionCreatorWithPreparedPayload, Draft, PayloadAction } from '@reduxjs/toolkit'
import type { IfUnset, Or } from './inference'
import type { OpenMeta } from './meta'
import type { ArgsFor, PatchedActionCreator } from './newCreators'
import type { Returning } from './overloads'
import type { ActionResultFor, PayloadResultFor } from './patchers'
import type { MaybeRefusable, RejectedAction, RejectionFor } from './rejection'

// Creators that exist already. Their reducers are written, so the patcher must give their action.

/** It may give its type by `toString` alone, which the types cannot see. */
export type AnyCreator<Type extends string = string> = ((...args: never) => { type: string }) & {
  type?: Type
}
export type PlainCreator<Payload, Type extends string> = ((
  payload: Payload,
) => PayloadAction<Payload, Type>) & { type: Type }
type ActionFrom<C> = C extends (...args: never) => infer A ? A : never
type ArgsFrom<C> = C extends (...args: infer Args) => unknown ? Args : never
type PayloadFrom<C> = ActionFrom<C> extends { payload: infer Payload } ? Payload : undefined

/** The payload that the creator really makes. Our own are typed with the patched one. */
type InputFrom<C> = '~input' extends keyof C
  ? NonNullable<C['~input']> extends [infer In]
    ? In
    : never
  : PayloadFrom<C>

/** What the creator's action has beside its type and payload, before it is patched. */
type FieldsFrom<C> = '~fields' extends keyof C
  ? NonNullable<C['~fields']> extends [infer Fields]
    ? Fields
    : never
  : keyof ActionFrom<C> extends 'type' | 'payload'
    ? unknown
    : Omit<ActionFrom<C>, 'type' | 'payload'>

/**
 * The `actionRejected` for a creator's action, which it carries as it was dispatched.
 *
 * @example
 * const explain = ({ payload }: RejectionOf<typeof addToCart>) => `${payload.action.payload.id}: ${payload.reason}`
 */
export type RejectionOf<C> = C extends unknown
  ? PayloadAction<
      {
        action: '~input' extends keyof C
          ? { type: C['type' & keyof C]; payload: InputFrom<C> } & FieldsFrom<C>
          : ActionFrom<C>
        reason: RejectionFor<ActionFrom<C>>['payload']['reason']
      },
      RejectedAction['type']
    >
  : never

// As a bare function type, an inline call would be read after a listener's `effect`, and not type it.
export type RejectionMatcher<C> = [C] extends [never]
  ? never
  : (action: unknown) => action is RejectionOf<C>

// `prepare` needs its own arguments, so such a creator cannot take a smaller input. One that maps a
// payload to the same type has a plain creator's shape, and is told apart by its interface: only
// from that one can `Error` be inferred.
type IsPrepared<C> =
  C extends ActionCreatorWithPreparedPayload<
    infer _Args,
    infer _Payload,
    infer _Type,
    infer Error,
    infer _Meta
  >
    ? [Error] extends [never]
      ? true
      : TakesOtherArgs<C>
    : TakesOtherArgs<C>
type TakesOtherArgs<C> = 'meta' extends keyof ActionFrom<C>
  ? true
  : [ArgsFrom<C>, InputFrom<C>] extends [[(InputFrom<C> | void)?], ArgsFrom<C>[0]]
    ? false
    : true

/** The payload that may reach a patcher which declares `In`. */
type Incoming<C, In> = IsPrepared<C> extends true ? InputFrom<C> : Or<In, InputFrom<C>>
type WithPayload<A, Payload> = { [Key in keyof A]: Key extends 'payload' ? Payload : A[Key] }
type Untagged<A> = '~refusal' extends keyof A ? Omit<A, '~refusal'> : A

/** The original creator can still be dispatched, so the patcher must accept what it makes. */
type Accepting<C, In> = [InputFrom<C>] extends [Or<In, InputFrom<C>>]
  ? unknown
  : { error: "The patcher's input must accept the creator's payload" }

/** The creator comes back as it is, so it has `type` and `match` only if it had them. */
export type Repatched<C, In, Result> = 'type' extends keyof C
  ? Patched<C, In, Result>
  : (...args: Parameters<Patched<C, In, Result>>) => ReturnType<Patched<C, In, Result>>
type Patched<C, In, Result> = PatchedActionCreator<
  IsPrepared<C> extends true ? ArgsFrom<C> : IfUnset<In, UnannotatedArgs<C>, ArgsFor<In>>,
  MaybeRefusable<Untagged<ActionFrom<C>>, Result>,
  Incoming<C, In>,
  FieldsFrom<C>
>
/** A payload of `any` or `unknown`, as from a slice's unannotated reducer, may be left out. */
type UnannotatedArgs<C> = unknown extends InputFrom<C> ? ArgsFor<InputFrom<C>> : ArgsFrom<C>

export type PayloadPatcherOn<C, State, In, Result> = ((
  payload: Or<In, Draft<InputFrom<C>>>,
  state: State,
) => unknown) &
  Returning<C, Result> &
  Accepting<C, In>
export type PayloadResultOn<C, In> = PayloadResultFor<Incoming<C, In>, PayloadFrom<C>>

type ActionDraft<A, Payload> = Omit<Draft<A>, 'payload' | '~refusal'> & {
  payload: Payload
} & OpenMeta<A>
export type ActionPatcherOn<C, State, In, Result> = ((
  action: ActionDraft<ActionFrom<C>, Or<In, Draft<InputFrom<C>>>>,
  state: State,
) => unknown) &
  Returning<C, Result> &
  Accepting<C, In>
export type ActionResultOn<C, In> = ActionResultFor<
  WithPayload<ActionFrom<C>, Incoming<C, In>>,
  ActionFrom<C>
>
