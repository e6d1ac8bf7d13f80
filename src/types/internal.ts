import type { Depth } from './depth'
import type { RunObserver, StoreObserver } from './observers'
import type { PatcherOptions } from './patchers'
import type { Rejection } from './rejection'
import type { Route } from './route'

/** An action as the runtime reads it. */
export type LooseAction = {
  type: string
  payload?: unknown
  meta?: unknown
  [key: PropertyKey]: unknown
}

/** What `rejectAction` or `dropAction` made, as the runtime reads it. */
export type LooseRejection = Rejection & { dropped?: true }

export type GetState = () => unknown
/** Typed for actions, but it is given anything that users dispatch: thunks, promises, mistakes. */
export type LooseDispatch = (action: LooseAction, ...rest: unknown[]) => unknown
export type LooseReducer = (state: unknown, action: LooseAction) => unknown
export type Matcher = (action: LooseAction) => unknown
export type LoosePatcher = (input: unknown, state: unknown) => unknown

/** What a store and the API of its middleware both have. */
export interface StoreApi {
  dispatch: LooseDispatch
  getState: GetState
}

/** A patcher, and the actions that it is for: those of a `type`, or those that it `matches`. */
export interface Rule {
  patcher: LoosePatcher
  options: PatcherOptions | undefined
  type?: string
  matches?: Matcher
  /** The creator that it was defined with. A builder's rule has none. */
  creator?: object
  /** Whether the patcher gets the payload, and not the whole action. */
  takesPayload?: boolean
  /** Whether it runs at each dispatch, and leaves no mark. Only a builder sets this. Without it, a rule is ordinary. */
  everyDispatch?: boolean
  /** Gives what the patcher makes of its input. */
  call: (rule: Rule, input: unknown, state: unknown, observer?: RunObserver) => unknown
}

/** The rules of an enhancer's builders, by the name that each lot was injected under, in order. */
export type StoreRules = Map<unknown, Rule[]>

/** The patchers that were defined with a creator. */
export interface Registry {
  add: (type: string, creator: object, rule: Rule) => void
  find: (type: string) => Rule | undefined
  /** The newest creator of each type. */
  creators: ReadonlyMap<string, object>
  /** Grows with each patcher, so that what was found earlier can be told to be out of date. */
  version: number
}

/** One dispatch, on its way down to the reducer. */
export interface Flight {
  /** What went down: the patched action, or anything else that was dispatched. */
  action: LooseAction
  /** Its type and payload when it went down. Middleware may write to the action. */
  type: string | undefined
  payload: unknown
  isMarked: boolean
  /** The deepest checkpoint that it has passed. */
  depth: Depth
  /** What reached the last guard, if middleware had copied or changed it. */
  altered?: LooseAction
}

/** One store's record of what is on its way down, and of what may happen to it there. */
export interface InFlight {
  /** The innermost dispatch that has not returned. */
  current?: Flight
  /** Whether all that is dispatched passes `.middleware`. While the store is being made, it is too early to say no. */
  hasMiddleware?: boolean
  /** With the DevTools: what the reducer has had. A replay must give it the same again. */
  history?: WeakSet<object>
  observer?: StoreObserver
}

/**
 * Gives the action patched, or `actionRejected` in its place. Where there is nothing to
 * do it gives back its argument, which may be anything that users dispatch.
 */
export type PatchAction = (action: LooseAction, getState: GetState, route: Route) => LooseAction
