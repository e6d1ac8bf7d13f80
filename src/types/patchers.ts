import type { PayloadAction } from '@reduxjs/toolkit'
import type { nothing } from '../drafts/immerImports'
import type { NotAsync } from './overloads'
import type { Rejection, SomeRejection } from './rejection'

/**
 * An action patcher that returns its result.
 *
 * @example
 * const cap: ActionPatcher<RootState, number, number> = (action, state) => ({
 *   payload: Math.min(action.payload, state.limit),
 * })
 */
export type ActionPatcher<State, In, Out> = (
  action: PayloadAction<In>,
  state: State,
) => Omit<PayloadAction<Out>, 'type'>

/**
 * A payload patcher that returns its result.
 *
 * @example
 * const cap: PayloadPatcher<RootState, number, number> = (n, state) => Math.min(n, state.limit)
 */
export type PayloadPatcher<State, In, Out> = (payload: In, state: State) => Out

/**
 * An action patcher that changes its draft. Give a `Reason` if it may also reject.
 *
 * @example
 * const cap: MutatingActionPatcher<RootState, number> = (action, state) => {
 *   action.payload = Math.min(action.payload, state.limit)
 * }
 */
export type MutatingActionPatcher<State, Payload, Reason = never> = (
  action: PayloadAction<Payload>,
  state: State,
) => Mutated<Reason>

/**
 * A payload patcher that changes its draft. Give a `Reason` if it may also reject.
 *
 * @example
 * const cap: MutatingPayloadPatcher<RootState, Line> = (line, state) => {
 *   line.qty = Math.min(line.qty, state.limit)
 * }
 */
export type MutatingPayloadPatcher<State, Payload, Reason = never> = (
  payload: Payload,
  state: State,
) => Mutated<Reason>

// A bare `void` would accept a function that returns anything. In a union it does not.
type Mutated<Reason> = void | Rejection<Reason>

/**
 * The last argument wherever a patcher is given.
 *
 * @example
 * createPatchedPayloadAction('rows/load', (rows: Row[]) => rows.map(tidy), { draft: false })
 */
export interface PatcherOptions {
  /** `false` hands the patcher the real value, which it must not change. Default: `true`. */
  draft?: boolean
}

/**
 * The last argument of `addCase` and `addMatcher`.
 *
 * @example
 * builder.addMatcher(isEdit, (action, state) => (state.user ? action : rejectAction()), {
 *   everyDispatch: true,
 * })
 */
export interface RuleOptions extends PatcherOptions {
  /**
   * `true` runs the rule each time that an action is dispatched, even one that is patched already, and
   * leaves no mark. Use it for a gate, a token or a limit, with the enhancer's `.middleware`.
   * Default: `false`, which runs it once for an action, however often that is sent.
   */
  everyDispatch?: boolean
}

/**
 * The type of `nothing`. The brand keeps TypeScript from widening it to `symbol`.
 *
 * @example
 * const find = (id: string, state: RootState): User | Nothing => state.users[id] ?? nothing
 */
export type Nothing = typeof nothing & { readonly '~nothing': true }

export type ActionResult = { payload: unknown } | SomeRejection | void

/** What a payload patcher from `In` to `Out` may return. */
export type PayloadResultFor<In, Out> =
  | Out
  | Rejection
  | NotAsync
  | ([In] extends [Out] ? void : never)
  | (undefined extends Out ? typeof nothing : never)

/** What an action patcher from the action `In` to the action `Out` may return. */
export type ActionResultFor<In, Out> =
  WithoutType<Out> | Rejection | NotAsync | ([In] extends [Out] ? void : never)

type WithoutType<A> = { [Key in keyof A as Exclude<Key, 'type'>]: A[Key] } & {
  type?: string
  then?: never
}

/** The payload that comes of a patcher's `Result`. */
export type PayloadOf<Result, In> = 0 extends 1 & Result
  ? Result
  : Result extends SomeRejection
    ? never
    : Result extends Nothing
      ? undefined
      : Result extends void
        ? In
        : Result

/** The action that comes of an action patcher's `Result`. */
export type ActionOf<Result, In, Type extends string> = PayloadAction<
  Result extends { payload: infer Payload } ? PayloadOf<Payload, undefined> : PayloadOf<Result, In>,
  Type,
  FieldOf<Exclude<Result, SomeRejection>, 'meta'>,
  FieldOf<Exclude<Result, SomeRejection>, 'error'>
>

type FieldOf<Result, Key extends string> = [Result] extends [Record<Key, unknown>]
  ? Result[Key]
  : never
