import type { Draft } from '@reduxjs/toolkit'
import type { AnyCreator } from './existingCreators'
import type { Given, IfUnset, StateOf, Unset } from './inference'
import type { AnyMeta, OpenMeta } from './meta'
import type {
  CreatorArgument,
  Fitting,
  LastArguments,
  TooMany,
  TypeArgument,
  WithLiterals,
} from './overloads'
import type { ActionResultFor, PatcherOptions } from './patchers'
import type { SomeAction } from './rejection'

/** A rule's action goes on to the same reducers, so it keeps its shape. It may gain fields. */
type RuleResult<A> = ActionResultFor<A, A> | (A & SomeAction)
type RuleAction<A> = A extends unknown ? Draft<A> & OpenMeta<A> : never
type RulePatcher<State, A> = WithLiterals<A, Patcher<State, A>>
type Patcher<State, A> = (action: RuleAction<A>, state: State) => RuleResult<A>

/** A type guard. A method, so that guards with a narrower parameter fit too. */
type Guard<A> = { guard(action: unknown): action is A }['guard']

/**
 * Adds rules for an enhancer's stores. They stack: the creator's own patcher, then the cases, then
 * the matchers, each in the order given.
 *
 * @example
 * createPatchEnhancer<RootState>({
 *   patchers: (builder) => {
 *     builder.addCase(cart.actions.add, ({ payload }, state) => {
 *       payload.qty = Math.min(payload.qty, state.stock[payload.id] ?? 0)
 *     })
 *   },
 * })
 */
export interface PatchersBuilder<out State = unknown> {
  /**
   * Patches the actions of a creator.
   *
   * The patcher gets a draft of the action, and the whole state. It may change the draft, return a
   * new action of the same shape, or return `rejectAction(reason)`.
   */
  addCase<C extends AnyCreator, Named = unknown, Probe = Unset>(
    creator: CreatorArgument<C, Probe>,
    patcher: RulePatcher<StateOf<State, Named>, ReturnType<C>>,
    ...rest: LastArguments<Probe>
  ): PatchersBuilder<State>
  /**
   * Patches the actions of a type. Annotate the patcher's action to type it.
   *
   * The patcher gets a draft of the action, and the whole state. It may change the draft, return a
   * new action of the same shape, or return `rejectAction(reason)`.
   */
  addCase<A extends { type: string } = SomeAction & AnyMeta, Named = unknown, Probe = Unset>(
    type: TypeArgument<string, Probe>,
    patcher: (action: A, state: StateOf<State, Named>) => NoInfer<RuleResult<A>>,
    ...rest: LastArguments<Probe>
  ): PatchersBuilder<State>
  /**
   * Patches the actions that pass a type guard.
   *
   * The patcher gets a draft of the action, and the whole state. It may change the draft, return a
   * new action of the same shape, or return `rejectAction(reason)`.
   */
  addMatcher<A extends SomeAction, Named = unknown>(
    matcher: (action: SomeAction) => action is A,
    patcher: RulePatcher<StateOf<State, Named>, Given<A>>,
    options?: PatcherOptions,
  ): PatchersBuilder<State>
  /**
   * Patches the actions that pass a type guard, or a creator's `match`.
   *
   * The patcher gets a draft of the action, and the whole state. It may change the draft, return a
   * new action of the same shape, or return `rejectAction(reason)`.
   */
  addMatcher<A, Named = unknown>(
    matcher: Guard<A> | { match: Guard<A> },
    patcher: RulePatcher<
      StateOf<State, Named>,
      Given<A extends { type: string } ? A : A & SomeAction>
    >,
    options?: PatcherOptions,
  ): PatchersBuilder<State>
  /**
   * Patches the actions that pass a test.
   *
   * The patcher gets a draft of the action, and the whole state. It may change the draft, return a
   * new action of the same shape, or return `rejectAction(reason)`.
   */
  addMatcher<Named = unknown>(
    matcher: (action: SomeAction) => boolean,
    patcher: RulePatcher<StateOf<State, Named>, SomeAction>,
    options?: PatcherOptions,
  ): PatchersBuilder<State>
  /**
   * Patches the actions of a creator that has no `match`, such as one of redux-actions.
   *
   * The patcher gets a draft of the action, and the whole state. It may change the draft, return a
   * new action of the same shape, or return `rejectAction(reason)`.
   */
  addMatcher<C extends AnyCreator, Named = unknown, Type = Unset>(
    creator: C & ((...args: never) => { type: Type }),
    patcher: RulePatcher<StateOf<State, Named>, ReturnType<C>>,
    ...rest: IfUnset<Type, TooMany, Fitting>
  ): PatchersBuilder<State>
}
