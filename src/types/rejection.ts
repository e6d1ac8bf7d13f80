import type { Action, PayloadAction } from '@reduxjs/toolkit'

// Keys that start with `~` exist in the types alone. They are strings, not symbols, so that the ES
// and CommonJS declarations agree.

/**
 * What `rejectAction` returns.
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
 * The action that stands in for a refused one.
 *
 * @example
 * const explain = ({ payload }: RejectedAction<string>) => `${payload.action.type}: ${payload.reason}`
 */
export type RejectedAction<Reason = unknown> = PayloadAction<
  { action: SomeAction; reason: Reason },
  '@@patch/rejected'
>

/**
 * Tags the actions of a creator whose patcher may refuse, so that `dispatch` is typed to say so.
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
    : A & Refusable<ReasonOf<Result>>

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
type IfRefusable<A> = string extends keyof A ? never : '~refusal' extends keyof A ? A : never

/**
 * An overload of `dispatch` for actions that their patcher may refuse. `.middleware` adds it. An
 * enhancer that has properties cannot: the Toolkit infers nothing from one.
 *
 * @example
 * export type AppDispatch = PatchDispatch & typeof store.dispatch
 */
export interface PatchDispatch {
  <A extends Action>(action: A & IfRefusable<A>): A | RefusalOf<A>
}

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
    // A store rule can refuse an action that `dispatch` is typed to return as it is. The exact
    // guard would narrow that to `never`.
    <A extends Action>(
      action: A & (RejectedAction['type'] extends A['type'] ? never : unknown),
    ): action is typeof action &
      Pick<'~refusal' extends keyof A ? RefusalOf<A> : RejectedAction, 'payload'>
    (action: unknown): action is RejectedAction
  }
}
