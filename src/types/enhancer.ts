import type { Action, Middleware, StoreEnhancer } from '@reduxjs/toolkit'
import type { PatchersBuilder } from './builder'
import type { CreatePatchedAction, CreatePatchedPayloadAction } from './creators'
import type { PatchDispatch, RejectedAction, SomeAction } from './rejection'

/**
 * Options of `createPatchEnhancer` and `createPatchActionMiddleware`.
 *
 * @example
 * const options: PatchEnhancerOptions = { onPatch: (patched, original) => console.log(original, patched) }
 */
export interface PatchEnhancerOptions<State = unknown> {
  /** Adds rules for this enhancer's stores. */
  patchers?: (builder: PatchersBuilder<State>) => void
  /**
   * Called before a patched action, or `actionRejected`, goes on or is dropped. It may read the store.
   * It is not called for an action that is patched only at the reducer.
   */
  onPatch?: (patched: SomeAction, original: SomeAction) => void
  /**
   * Gives what `actionRejected` carries as `payload.action`, such as `({ type }) => ({ type })`.
   * Without it, a rejected password or file passes every filter that goes by its action's type.
   */
  sanitizeRejected?: (action: SomeAction) => { type: string }
  /**
   * In development, logs each patched or rejected action, and what each patcher did to it. A
   * matcher, or a creator, picks those to log. It gets each as it was dispatched.
   */
  trace?: boolean | Test | { match: Test }
  /**
   * Says that middleware stands ahead of `.middleware` on purpose, as one does that turns class
   * instances into plain actions. Development then does not warn of it.
   */
  allowMiddlewareAhead?: boolean
}

type Test = (action: SomeAction) => boolean

/** The whole is named too, since the compiler cannot map `unknown` or a type parameter. */
type DeepPartial<T> = T | InPart<T>

type InPart<T> = T extends
  ((...args: never) => unknown) | Date | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>
  ? T
  : T extends readonly (infer Item)[]
    ? // Not a mapped list: the compiler maps one at once, and would never finish a type for JSON.
      readonly (DeepPartial<Item> | undefined)[] & PartialPlaces<T>
    : { [Key in keyof T]?: DeepPartial<T[Key]> }

/** What each place of a tuple may hold. */
type PartialPlaces<List> = '0' extends keyof List
  ? { [Key in keyof List & `${number}`]?: DeepPartial<List[Key]> }
  : unknown

// Exported, or a user's declaration of a generic `patch` would spell out `DeepPartial` until it is too long.
/**
 * The state that `.patch` takes: one slice or more, each whole or in part.
 *
 * @example
 * const state: PartialState<RootState> = { stock: { tea: 3 } }
 */
export type PartialState<State> = DeepPartial<State> &
  { [Key in keyof State]-?: Record<Key, unknown> }[keyof State]

interface Patching<State> {
  /** Prepend this to the middleware, if listeners, sagas, epics or RTK Query dispatch, or if a rule has `everyDispatch` and middleware copies or defers. */
  middleware: Middleware<PatchDispatch, State>
  /**
   * Gives the action as a store with this state would patch it, or `actionRejected`. The part of the
   * state that its patchers read is enough.
   */
  patch: <A extends Action>(action: A, state: State | PartialState<State>) => A | RejectedAction
  /**
   * Adds rules to all of this instance's stores, and to `.patch`. A `name` that comes again replaces
   * its rules, so a hot reload never stacks them. Gives a function that removes them.
   *
   * The type argument is the state that the rules read. It defaults to the enhancer's, and is not
   * checked against that.
   *
   * @example
   * patching.injectPatchers<RootState>('reviews', (builder) => {
   *   builder.addCase(addReview, (action, state) => (state.user ? action : rejectAction()))
   * })
   */
  injectPatchers: <FeatureState = State>(
    name: string,
    patchers: (builder: PatchersBuilder<FeatureState>) => void,
  ) => () => void
  /** As the global one, for this instance's stores alone, where it wins over a global patcher. */
  createPatchedAction: CreatePatchedAction<State>
  /** As the global one, for this instance's stores alone, where it wins over a global patcher. */
  createPatchedPayloadAction: CreatePatchedPayloadAction<State>
}

/**
 * What `createPatchEnhancer` returns.
 *
 * @example
 * const patching: PatchEnhancer<RootState> = createPatchEnhancer()
 */
export interface PatchEnhancer<State = unknown> extends StoreEnhancer, Patching<State> {}

/**
 * What `createPatchActionMiddleware` returns.
 *
 * @example
 * const patching: PatchActionMiddleware<RootState> = createPatchActionMiddleware()
 */
export interface PatchActionMiddleware<State = unknown>
  extends Middleware<PatchDispatch, State>, Patching<State> {}
