import type {
  ActionPatcherOn,
  ActionResultOn,
  AnyCreator,
  PayloadPatcherOn,
  PayloadResultOn,
  PlainCreator,
  Repatched,
} from './existingCreators'
import type { StateOf, Unset } from './inference'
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
import type { ActionResult, PatcherOptions } from './patchers'

// The call signatures. The global functions differ in their first type argument, `State`.

export interface GlobalCreatePatchedAction {
  /** Fixes the state type. */
  <State>(): CreatePatchedAction<State>
  /** Makes a creator for this type. */
  <
    State,
    In = void,
    Out = In,
    Type extends string = string,
    Result extends ActionResult = ActionResultByHand<In, Out>,
  >(
    type: Type,
    patcher: NewActionPatcher<State, In, Type, Result>,
    options?: PatcherOptions,
  ): PatchedActionCreator<ArgsFor<In>, NewAction<In, Type, Result>, In>
  /** Patches the actions of a creator that exists already. */
  <
    State,
    In = Unset,
    Out = unknown,
    Type extends string = string,
    C extends AnyCreator<Type> = PlainCreator<Out, Type>,
    Result extends ActionResultOn<C, In> = ActionResultOn<C, In>,
  >(
    creator: C,
    patcher: ActionPatcherOn<C, State, In, Result>,
    options?: PatcherOptions,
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
  /** Makes a creator for this type. */
  <
    In = void,
    Out = In,
    Type extends string = string,
    Result extends ActionResult = ActionResultByHand<In, Out>,
    Named = unknown,
  >(
    type: Type,
    patcher: NewActionPatcher<StateOf<State, Named>, In, Type, Result>,
    options?: PatcherOptions,
  ): PatchedActionCreator<ArgsFor<In>, NewAction<In, Type, Result>, In>
  /** Patches the actions of a creator that exists already. */
  <
    In = Unset,
    Out = unknown,
    Type extends string = string,
    C extends AnyCreator<Type> = PlainCreator<Out, Type>,
    Result extends ActionResultOn<C, In> = ActionResultOn<C, In>,
    Named = unknown,
  >(
    creator: C,
    patcher: ActionPatcherOn<C, StateOf<State, Named>, In, Result>,
    options?: PatcherOptions,
  ): Repatched<C, In, Result>
}

export interface GlobalCreatePatchedPayloadAction {
  /** Fixes the state type. */
  <State>(): CreatePatchedPayloadAction<State>
  /** Makes a creator for this type. */
  <
    State,
    In = void,
    Out = In,
    Type extends string = string,
    Result = PayloadResultByHand<In, Out>,
    Awaited = Unset,
  >(
    type: Type,
    patcher: NewPayloadPatcher<State, In, Result, Awaited>,
    options?: PatcherOptions,
  ): PatchedActionCreator<ArgsFor<In>, NewPayloadAction<In, Type, Result>, In>
  /** Patches the actions of a creator that exists already. */
  <
    State,
    In = Unset,
    Out = unknown,
    Type extends string = string,
    C extends AnyCreator<Type> = PlainCreator<Out, Type>,
    Result extends PayloadResultOn<C, In> = PayloadResultOn<C, In>,
  >(
    creator: C,
    patcher: PayloadPatcherOn<C, State, In, Result>,
    options?: PatcherOptions,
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
  /** Makes a creator for this type. */
  <
    In = void,
    Out = In,
    Type extends string = string,
    Result = PayloadResultByHand<In, Out>,
    Awaited = Unset,
    Named = unknown,
  >(
    type: Type,
    patcher: NewPayloadPatcher<StateOf<State, Named>, In, Result, Awaited>,
    options?: PatcherOptions,
  ): PatchedActionCreator<ArgsFor<In>, NewPayloadAction<In, Type, Result>, In>
  /** Patches the actions of a creator that exists already. */
  <
    In = Unset,
    Out = unknown,
    Type extends string = string,
    C extends AnyCreator<Type> = PlainCreator<Out, Type>,
    Result extends PayloadResultOn<C, In> = PayloadResultOn<C, In>,
    Named = unknown,
  >(
    creator: C,
    patcher: PayloadPatcherOn<C, StateOf<State, Named>, In, Result>,
    options?: PatcherOptions,
  ): Repatched<C, In, Result>
}
