import type { Rejection } from './rejection'

/** An action as the runtime reads it. */
export type LooseAction = {
  type: string
  payload?: unknown
  meta?: unknown
  [key: PropertyKey]: unknown
}

export type GetState = () => unknown
export type LooseDispatch = (action: unknown, ...rest: unknown[]) => unknown
export type LooseReducer = (state: unknown, action: LooseAction) => unknown
export type LoosePatcher = (input: unknown, state: unknown) => unknown

/**
 * A patcher with its options, in one shape for all kinds. It gives a new action or a rejection, or
 * else the same action, if it has a matcher that does not match.
 */
export type Rule = (action: LooseAction, getState: GetState) => LooseAction | Rejection

/** One action's way from a `dispatch` down to the reducer. */
export interface Descent {
  /** What went down: the patched action, or anything else that was dispatched. */
  sent: unknown
  /** Set if `sent` is patched: the next action of this type is what middleware made of it. */
  patchedType: string | undefined
  /** The deepest checkpoint that it has passed. */
  depth: number
}

/**
 * Gives the action patched and marked, or `actionRejected` in its place. Where there is nothing to
 * do it gives back its argument, which may be anything that users dispatch.
 */
export type PatchAction = <A>(action: A, getState: GetState) => A | LooseAction
