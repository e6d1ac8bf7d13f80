import type { ActionCreatorWithPreparedPayload, Draft, PayloadAction } from '@reduxjs/toolkit'
import type { IfUnset, Or } from './inference'
import type { ArgsFor, PatchedActionCreator } from './newCreators'
import type { ActionResultFor, PayloadResultFor } from './patchers'
import type { MaybeRefusable } from './rejection'

// Creators that exist already. Their reducers are written, so the patcher must give their action.

export type AnyCreator<Type extends string = string> = ((...args: never) => { type: string }) & {
  type: Type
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

export type Repatched<C, In, Result> = PatchedActionCreator<
  IsPrepared<C> extends true ? ArgsFrom<C> : IfUnset<In, ArgsFrom<C>, ArgsFor<In>>,
  MaybeRefusable<Untagged<ActionFrom<C>>, Result>,
  Incoming<C, In>
>

export type PayloadPatcherOn<C, State, In, Result> = ((
  payload: Or<In, Draft<InputFrom<C>>>,
  state: State,
) => Result) &
  Accepting<C, In>
export type PayloadResultOn<C, In> = PayloadResultFor<Incoming<C, In>, PayloadFrom<C>>

export type ActionPatcherOn<C, State, In, Result> = ((
  action: Omit<Draft<ActionFrom<C>>, 'payload' | '~refusal'> & {
    payload: Or<In, Draft<InputFrom<C>>>
  },
  state: State,
) => Result) &
  Accepting<C, In>
export type ActionResultOn<C, In> = ActionResultFor<
  WithPayload<ActionFrom<C>, Incoming<C, In>>,
  ActionFrom<C>
>
