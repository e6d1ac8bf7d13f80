import type { AnyCreator } from './existingCreators'
import type { Given, IfUnset, StateOf, Unset } from './inference'
import type { AnyMeta } from './meta'
import type { CreatorArgument, Fitting, LastArguments, TooMany, TypeArgument } from './overloads'
import type { RuleOptions } from './patchers'
import type { SomeAction } from './rejection'
import type { AnnotatedPatcher, RulePatcher, RuleResult } from './rules'

/** A type guard. A method, so that guards with a narrower parameter fit too. */
type Guard<A> = { guard(action: unknown): action is A }['guard']
type Matched<A> = Given<A extends { type: string } ? A : A & SomeAction>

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
  addCase<C extends AnyCreator, Named = unknown, Probe = Unset, Returned = unknown>(
    creator: CreatorArgument<C, Probe>,
    patcher: RulePatcher<StateOf<State, Named>, ReturnType<C>, Returned>,
    ...rest: LastArguments<Probe, RuleOptions>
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
    ...rest: LastArguments<Probe, RuleOptions>
  ): PatchersBuilder<State>
  /**
   * Patches the actions that pass a type guard.
   *
   * The patcher gets a draft of the action, and the whole state. It may change the draft, return a
   * new action of the same shape, or return `rejectAction(reason)`.
   */
  addMatcher<A extends SomeAction, Named = unknown, Returned = unknown>(
    matcher: (action: SomeAction) => action is A,
    patcher: RulePatcher<StateOf<State, Named>, Given<A>, Returned>,
    options?: RuleOptions,
  ): PatchersBuilder<State>
  /**
   * Patches the actions that pass a type guard, or a creator's `match`.
   *
   * The patcher gets a draft of the action, and the whole state. It may change the draft, return a
   * new action of the same shape, or return `rejectAction(reason)`.
   */
  addMatcher<A, Named = unknown, Returned = unknown>(
    matcher: Guard<A> | { match: Guard<A> },
    patcher: RulePatcher<StateOf<State, Named>, Matched<A>, Returned>,
    options?: RuleOptions,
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
    options?: RuleOptions,
  ): PatchersBuilder<State>
  // After the overload above, or `addMatcher<State>(test, …)` would take a state that has a `type`
  // for the action. A type guard wins over the annotation. One gets here with a patcher whose
  // parameters are all annotated, since the compiler checks that before it reads an inline matcher.
  // The guard and the test have one parameter type, or an inline matcher's would be `any`.
  /**
   * Patches the actions that pass a test. Annotate the patcher's action to type it.
   *
   * The patcher gets a draft of the action, and the whole state. It may change the draft, return a
   * new action of the same shape, or return `rejectAction(reason)`.
   */
  addMatcher<
    A extends { type: string } = SomeAction,
    Named = unknown,
    Guarded = Unset,
    Returned = unknown,
  >(
    matcher:
      ((action: SomeAction) => boolean) | ((action: SomeAction) => action is Guarded & SomeAction),
    patcher: IfUnset<
      Guarded,
      AnnotatedPatcher<StateOf<State, Named>, A, Returned>,
      RulePatcher<StateOf<State, Named>, Matched<Guarded>, Returned>
    >,
    options?: RuleOptions,
  ): PatchersBuilder<State>
  /**
   * Patches the actions of a creator that has no `match`, such as one of redux-actions.
   *
   * The patcher gets a draft of the action, and the whole state. It may change the draft, return a
   * new action of the same shape, or return `rejectAction(reason)`.
   */
  addMatcher<C extends AnyCreator, Named = unknown, Type = Unset, Returned = unknown>(
    creator: C & ((...args: never) => { type: Type }),
    patcher: RulePatcher<StateOf<State, Named>, ReturnType<C>, Returned>,
    ...rest: IfUnset<Type, TooMany, Fitting<RuleOptions>>
  ): PatchersBuilder<State>
}
