import type { Action, PayloadAction } from '@reduxjs/toolkit'

// Keys that start with `~` exist in the types alone. They are strings, not symbols, so that the ES
// and CommonJS declarations agree.

/**
 * What `rejectAction` and `dropAction` return.
 *
 * @example
 * const soldOut = (): Rejection<string> => rejectAction('sold out')
 */
export interface Rejection<Reason = unknown> {
  readonly '~rejection': true
  readonly reason: Reason
}

/** Accepts any rejection, without saying that there will be one. */
export type SomeRejection = { readonly '~rejection': true }

/** An action of which only the type is known. */
export type SomeAction = { type: string; [key: string]: unknown }

/**
 * The action that stands in for a rejected one.
 *
 * @example
 * const explain = ({ payload }: RejectedAction<string>) => `${payload.action.type}: ${payload.reason}`
 */
export type RejectedAction<Reason = unknown> = PayloadAction<
  { action: SomeAction; reason: Reason },
  '@@patch/rejected'
>

/**
 * Tags the actions of a creator whose patcher may reject, so that `dispatch` is typed to say so.
 *
 * @example
 * type AddToCart = PayloadAction<Line, 'cart/add'> & Refusable<string>
 */
export type Refusable<Reason> = { readonly '~refusal'?: Rejection<Reason> }

/** The action `A`, tagged if a patcher's `Result` includes a rejection. */
export type MaybeRefusable<A, Result> = 0 extends 1 & Result
  ? A
  : [ReasonOf<Result>] extends [never]
    ? A
    : Tagged<A, A & Refusable<ReasonOf<Result>>>

// `StandIn` needs one object type, not an intersection.
type Tagged<A, Both> = [A] extends [NoPayload] ? { [Key in keyof Both]: Both[Key] } : Both
type NoPayload = { payload: undefined | null }

type ReasonOf<Result> =
  Result extends Rejection<infer Reason>
    ? Reason
    : Result extends { payload: infer Payload }
      ? 0 extends 1 & Payload
        ? never
        : Payload extends Rejection<infer Reason>
          ? Reason
          : never
      : never

type RefusalOf<A> = A extends Refusable<infer Reason> ? RejectedAction<Reason> : never
export type RejectionFor<A> = '~refusal' extends keyof A ? RefusalOf<A> : RejectedAction
type IfRefusable<A> = string extends keyof A ? never : '~refusal' extends keyof A ? A : never

/**
 * An overload of `dispatch` for actions that their patcher may reject. `.middleware` adds it. An
 * enhancer that has properties cannot: the Toolkit infers nothing from one.
 *
 * @example
 * export type AppDispatch = PatchDispatch & typeof store.dispatch
 */
export interface PatchDispatch {
  <A extends Action>(action: A & IfRefusable<A>): A | RefusalOf<A>
}

/**
 * What `actionRejected.match` narrows an action without a payload to. A guard can only narrow to a
 * subtype, and `undefined` has none with fields. So alone, this has a payload of `never`, which
 * makes it a subtype; beside `'~payload'`, as users meet it, it has the rejection's.
 *
 * @example
 * const result = dispatch(clear())
 * if (actionRejected.match(result)) console.log(result.payload.reason)
 */
export interface StandIn<Type> {
  type: Type
  payload: this extends { '~payload': infer Payload } ? Payload : never
}
type RejectedInPlaceOf<A extends Action> = StandIn<A['type']> & {
  readonly '~payload': RejectionFor<A>['payload']
}
type NotAny<T> = unknown extends T ? never : unknown
export type NotRejected<A extends Action> = RejectedAction['type'] extends A['type']
  ? never
  : unknown

/**
 * The type of `actionRejected`.
 *
 * @example
 * const { match }: ActionRejectedCreator = actionRejected
 */
export interface ActionRejectedCreator {
  (payload: RejectedAction['payload']): RejectedAction
  type: RejectedAction['type']
  match: {
    // A store rule can reject an action that `dispatch` is typed to return as it is. The exact
    // guard would narrow that to `never`.
    <A extends Action & NoPayload>(
      action: (A & NotRejected<A> & NotAny<A['payload']>) | NoInfer<RejectedInPlaceOf<A>>,
    ): action is RejectedInPlaceOf<A>
    <A extends Action>(
      action: A & NotRejected<A>,
    ): action is typeof action & Pick<RejectionFor<A>, 'payload'>
    (action: unknown): action is RejectedAction
  }
}
