import type { PayloadAction } from '@reduxjs/toolkit'
import type { IfUnset } from './inference'
import type { ActionOf, Nothing, PayloadOf } from './patchers'
import type { MaybeRefusable, SomeRejection } from './rejection'

// Creators made from a type string. Either the patcher's whole `Result` is inferred, or type
// arguments are given by hand, and `Result` is whatever leads from `In` to `Out`.

/**
 * An action creator that takes a patcher's input, and whose action is typed as reducers get it.
 *
 * @example
 * const add: PatchedActionCreator<[payload: string], PayloadAction<Line, 'cart/add'>> =
 *   createPatchedPayloadAction('cart/add', (id: string) => ({ id, qty: 1 }))
 */
export interface PatchedActionCreator<Args extends unknown[], A, In = Args[0], Fields = unknown> {
  (...args: Args): A
  type: A extends { type: infer Type extends string } ? Type : string
  match: (action: unknown) => action is A
  /** In the types alone: the payload before it is patched. */
  readonly '~input'?: [In]
  /** In the types alone: the fields beside that payload, such as the `meta` of `prepare`. */
  readonly '~fields'?: [Fields]
}

export type ArgsFor<In> = undefined extends In ? [payload?: In] : [payload: In]

/** `Awaited` is inferred only from a promise. A test on `Result` would stall in generic code. */
export type NewPayloadPatcher<State, In, Result, Awaited> = ((
  payload: In,
  state: State,
) => Result) &
  Sync<State, In, Awaited> &
  IfUnset<Awaited, unknown, { error: 'A patcher cannot be async' }>
type Sync<State, In, Awaited> = (
  payload: In,
  state: State,
) => PromiseLike<Awaited> | NonNullable<unknown> | null | undefined | void

export type NewActionPatcher<State, In, Type extends string, Result> = (
  action: PayloadAction<In, NoInfer<Type>>,
  state: State,
) => Result

export type PayloadResultByHand<In, Out> =
  Out | KeptOrRejected<In, Out> | (undefined extends Out ? Nothing : never)
export type ActionResultByHand<In, Out> = { payload: Out } | KeptOrRejected<In, Out>
type KeptOrRejected<In, Out> = SomeRejection | ([In] extends [Out] ? void : never)

export type NewPayloadAction<In, Type extends string, Result> = MaybeRefusable<
  PayloadAction<PayloadOf<Result, In>, Type>,
  Result
>
export type NewAction<In, Type extends string, Result> = MaybeRefusable<
  ActionOf<Result, In, Type>,
  Result
>
