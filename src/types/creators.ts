import type {
  ActionPatcherOn,
  ActionResultOn,
  AnyCreator,
  PayloadPatcherOn,
  PayloadResultOn,
  PlainCreator,
  Repatched,
} from './existingCreators'
import type { Given, StateOf, Unset } from './inference'
import type {
  ActionResultByHand,
  ArgsFor,
  NewAction,
  NewActionPatcher,
  NewPayloadAction,
  NewPayloadPatcher,
  PatchedActionCreator,
  PayloadResultByHand,
} from './newCreators'
import type {
  CreatorArgument,
  LastArguments,
  LiteralsOf,
  NotAsync,
  TypeArgument,
  WithLiterals,
} from './overloads'
import type { ActionResult } from './patchers'

// The call signatures. The global functions differ in their first type argument, `State`.

/**
 * The type of `createPatchedAction`.
 *
 * @example
 * export const define: GlobalCreatePatchedAction = createPatchedAction
 */
export interface GlobalCreatePatchedAction {
  /** Fixes the state type. */
  <State>(): CreatePatchedAction<State>
  /** Fixes the state type, as a call without arguments does. */
  withTypes: <State>() => CreatePatchedAction<State>
  /** Makes a creator for this type. */
  <
    State,
    In = void,
    Out = In,
    Type extends string = string,
    Result extends ActionResult | NotAsync = ActionResultByHand<In, Out>,
    Probe = Unset,
  >(
    type: TypeArgument<Type, Probe>,
    patcher: NewActionPatcher<State, In, Type, Result> & LiteralsOf<Given<Probe>>,
    ...rest: LastArguments<Probe>
  ): PatchedActionCreator<ArgsFor<In>, NewAction<In, Type, Result>, In>
  /** Patches the actions of a creator that exists already. */
  <
    State,
    In = Unset,
    Out = unknown,
    Type extends string = string,
    C extends AnyCreator<Type> = PlainCreator<Out, Type>,
    Result extends ActionResultOn<C, In> = ActionResultOn<C, In>,
    Probe = Unset,
  >(
    creator: CreatorArgument<C, Probe>,
    patcher: WithLiterals<C, ActionPatcherOn<C, State, In, Result>>,
    ...rest: LastArguments<Probe>
  ): Repatched<C, In, Result>
}

/**
 * `createPatchedAction` with its state type fixed.
 *
 * @example
 * const define: CreatePatchedAction<RootState> = createPatchedAction<RootState>()
 */
export interface CreatePatchedAction<State> {
  /** Fixes the state type. */
  <Fixed = State>(): CreatePatchedAction<Fixed>
  /** Fixes the state type, as a call without arguments does. */
  withTypes: <Fixed = State>() => CreatePatchedAction<Fixed>
  /** Makes a creator for this type. */
  <
    In = void,
    Out = In,
    Type extends string = string,
    Result extends ActionResult | NotAsync = ActionResultByHand<In, Out>,
    Named = unknown,
    Probe = Unset,
  >(
    type: TypeArgument<Type, Probe>,
    patcher: NewActionPatcher<StateOf<State, Named>, In, Type, Result> & LiteralsOf<Given<Probe>>,
    ...rest: LastArguments<Probe>
  ): PatchedActionCreator<ArgsFor<In>, NewAction<In, Type, Result>, In>
  /** Patches the actions of a creator that exists already. */
  <
    In = Unset,
    Out = unknown,
    Type extends string = string,
    C extends AnyCreator<Type> = PlainCreator<Out, Type>,
    Result extends ActionResultOn<C, In> = ActionResultOn<C, In>,
    Named = unknown,
    Probe = Unset,
  >(
    creator: CreatorArgument<C, Probe>,
    patcher: WithLiterals<C, ActionPatcherOn<C, StateOf<State, Named>, In, Result>>,
    ...rest: LastArguments<Probe>
  ): Repatched<C, In, Result>
}

/**
 * The type of `createPatchedPayloadAction`.
 *
 * @example
 * export const define: GlobalCreatePatchedPayloadAction = createPatchedPayloadAction
 */
export interface GlobalCreatePatchedPayloadAction {
  /** Fixes the state type. */
  <State>(): CreatePatchedPayloadAction<State>
  /** Fixes the state type, as a call without arguments does. */
  withTypes: <State>() => CreatePatchedPayloadAction<State>
  /** Makes a creator for this type. */
  <
    State,
    In = void,
    Out = In,
    Type extends string = string,
    Result = PayloadResultByHand<In, Out>,
    Awaited = Unset,
    Probe = Unset,
  >(
    type: TypeArgument<Type, Probe>,
    patcher: NewPayloadPatcher<State, In, Result, Awaited> & LiteralsOf<Given<Probe>>,
    ...rest: LastArguments<Probe>
  ): PatchedActionCreator<ArgsFor<In>, NewPayloadAction<In, Type, Result>, In>
  /** Patches the actions of a creator that exists already. */
  <
    State,
    In = Unset,
    Out = unknown,
    Type extends string = string,
    C extends AnyCreator<Type> = PlainCreator<Out, Type>,
    Result extends PayloadResultOn<C, In> = PayloadResultOn<C, In>,
    Probe = Unset,
  >(
    creator: CreatorArgument<C, Probe>,
    patcher: WithLiterals<C, PayloadPatcherOn<C, State, In, Result>>,
    ...rest: LastArguments<Probe>
  ): Repatched<C, In, Result>
}

/**
 * `createPatchedPayloadAction` with its state type fixed.
 *
 * @example
 * const define: CreatePatchedPayloadAction<RootState> = createPatchedPayloadAction<RootState>()
 */
export interface CreatePatchedPayloadAction<State> {
  /** Fixes the state type. */
  <Fixed = State>(): CreatePatchedPayloadAction<Fixed>
  /** Fixes the state type, as a call without arguments does. */
  withTypes: <Fixed = State>() => CreatePatchedPayloadAction<Fixed>
  /** Makes a creator for this type. */
  <
    In = void,
    Out = In,
    Type extends string = string,
    Result = PayloadResultByHand<In, Out>,
    Awaited = Unset,
    Named = unknown,
    Probe = Unset,
  >(
    type: TypeArgument<Type, Probe>,
    patcher: NewPayloadPatcher<StateOf<State, Named>, In, Result, Awaited> &
      LiteralsOf<Given<Probe>>,
    ...rest: LastArguments<Probe>
  ): PatchedActionCreator<ArgsFor<In>, NewPayloadAction<In, Type, Result>, In>
  /** Patches the actions of a creator that exists already. */
  <
    In = Unset,
    Out = unknown,
    Type extends string = string,
    C extends AnyCreator<Type> = PlainCreator<Out, Type>,
    Result extends PayloadResultOn<C, In> = PayloadResultOn<C, In>,
    Named = unknown,
    Probe = Unset,
  >(
    creator: CreatorArgument<C, Probe>,
    patcher: WithLiterals<C, PayloadPatcherOn<C, StateOf<State, Named>, In, Result>>,
    ...rest: LastArguments<Probe>
  ): Repatched<C, In, Result>
}
