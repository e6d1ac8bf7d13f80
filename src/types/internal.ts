import type { Rejection } from './rejection'

/** An action as the runtime reads it. */
export type LooseAction = {
  type: string
  payload?: unknown
  meta?: unknown
  [key: PropertyKey]: unknown
}

export type GetState = () => unknown
/** Typed for actions, but it is given anything that users dispatch: thunks, promises, mistakes. */
export type LooseDispatch = (action: LooseAction, ...rest: unknown[]) => unknown
export type LooseReducer = (state: unknown, action: LooseAction) => unknown
export type Matcher = (action: LooseAction) => unknown
export type LoosePatcher = (input: unknown, state: unknown) => unknown

/**
 * A patcher with its options, in one shape for all kinds. It gives a new action or a rejection, or
 * else the same action, if it has a matcher that does not match.
 */
export type Rule = (action: LooseAction, getState: GetState) => LooseAction | Rejection

/** One store's record of what is on its way down, and of what may happen to it there. */
export interface InFlight {
  /** Of the innermost dispatch that has not returned. */
  current?: {
    /** What went down: the patched action, or anything else that was dispatched. */
    action: LooseAction
    /** Its type, if it is patched. */
    type: string | undefined
    /** The deepest checkpoint that it has passed. */
    depth: number
  }
  /** Whether all that is dispatched passes `.middleware`. */
  hasMiddleware?: boolean
  /** With the DevTools: what the reducer has had. A replay must give it the same again. */
  history?: WeakSet<object>
}

/**
 * Gives the action patched and marked, or `actionRejected` in its place. Where there is nothing to
 * do it gives back its argument, which may be anything that users dispatch.
 */
export type PatchAction = (action: LooseAction, getState: GetState) => LooseAction
