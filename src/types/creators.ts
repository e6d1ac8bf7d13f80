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
  /**
   * Gives this function with the state's type fixed: the type argument is the state. Call the
   * result with a type or a creator, and a patcher.
   *
   * The patcher gets a draft of the action, and the whole state. It may change the draft, or
   * return a new action or `rejectAction(reason)`. The type never changes.
   */
  <State>(): CreatePatchedAction<State>
  /** Gives this function with the state's type fixed: the type argument is the state. */
  withTypes: <State>() => CreatePatchedAction<State>
  /**
   * Makes an action creator for this type, and patches all actions of that type. The creator takes
   * the patcher's input, and its action is typed with the output.
   *
   * The patcher gets a draft of the action, and the whole state. It may change the draft, or
   * return a new action or `rejectAction(reason)`. The type never changes.
   *
   * Type arguments are inferred from the patcher. By hand they are `<State, In, Out>`: the first
   * is the state, not the payload.
   */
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
  /**
   * Patches all actions of an existing creator, and gives that creator back. The result must be
   * what its reducers expect.
   *
   * The patcher gets a draft of the action, and the whole state. It may change the draft, or
   * return a new action or `rejectAction(reason)`. The type never changes.
   *
   * Type arguments are inferred from the patcher. By hand they are `<State, In, Out>`: the first
   * is the state, not the payload.
   */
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
    patcher: ActionPatcherOn<C, State, In, Result>,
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
  /**
   * Gives this function with the state's type fixed: the type argument is the state. Call the
   * result with a type or a creator, and a patcher.
   *
   * The patcher gets a draft of the action, and the whole state. It may change the draft, or
   * return a new action or `rejectAction(reason)`. The type never changes.
   */
  <Fixed = State>(): CreatePatchedAction<Fixed>
  /** Gives this function with the state's type fixed: the type argument is the state. */
  withTypes: <Fixed = State>() => CreatePatchedAction<Fixed>
  /**
   * Makes an action creator for this type, and patches all actions of that type. The creator takes
   * the patcher's input, and its action is typed with the output.
   *
   * The patcher gets a draft of the action, and the whole state. It may change the draft, or
   * return a new action or `rejectAction(reason)`. The type never changes.
   *
   * Type arguments are inferred from the patcher. The state is fixed already, so by hand they are
   * `<In, Out>`: the payload before and after.
   */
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
  /**
   * Patches all actions of an existing creator, and gives that creator back. The result must be
   * what its reducers expect.
   *
   * The patcher gets a draft of the action, and the whole state. It may change the draft, or
   * return a new action or `rejectAction(reason)`. The type never changes.
   *
   * Type arguments are inferred from the patcher. The state is fixed already, so by hand they are
   * `<In, Out>`: the payload before and after.
   */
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
    patcher: ActionPatcherOn<C, StateOf<State, Named>, In, Result>,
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
  /**
   * Gives this function with the state's type fixed: the type argument is the state. Call the
   * result with a type or a creator, and a patcher.
   *
   * The patcher gets a draft of the payload, and the whole state. It may change the draft, or
   * return a new payload, `nothing` or `rejectAction(reason)`. Returning `undefined` keeps the
   * payload.
   */
  <State>(): CreatePatchedPayloadAction<State>
  /** Gives this function with the state's type fixed: the type argument is the state. */
  withTypes: <State>() => CreatePatchedPayloadAction<State>
  /**
   * Makes an action creator for this type, and patches all actions of that type. The creator takes
   * the patcher's input, and its action is typed with the output.
   *
   * The patcher gets a draft of the payload, and the whole state. It may change the draft, or
   * return a new payload, `nothing` or `rejectAction(reason)`. Returning `undefined` keeps the
   * payload.
   *
   * Type arguments are inferred from the patcher. By hand they are `<State, In, Out>`: the first
   * is the state, not the payload.
   */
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
  /**
   * Patches all actions of an existing creator, and gives that creator back. The result must be
   * what its reducers expect.
   *
   * The patcher gets a draft of the payload, and the whole state. It may change the draft, or
   * return a new payload, `nothing` or `rejectAction(reason)`. Returning `undefined` keeps the
   * payload.
   *
   * Type arguments are inferred from the patcher. By hand they are `<State, In, Out>`: the first
   * is the state, not the payload.
   */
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
    patcher: PayloadPatcherOn<C, State, In, Result>,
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
  /**
   * Gives this function with the state's type fixed: the type argument is the state. Call the
   * result with a type or a creator, and a patcher.
   *
   * The patcher gets a draft of the payload, and the whole state. It may change the draft, or
   * return a new payload, `nothing` or `rejectAction(reason)`. Returning `undefined` keeps the
   * payload.
   */
  <Fixed = State>(): CreatePatchedPayloadAction<Fixed>
  /** Gives this function with the state's type fixed: the type argument is the state. */
  withTypes: <Fixed = State>() => CreatePatchedPayloadAction<Fixed>
  /**
   * Makes an action creator for this type, and patches all actions of that type. The creator takes
   * the patcher's input, and its action is typed with the output.
   *
   * The patcher gets a draft of the payload, and the whole state. It may change the draft, or
   * return a new payload, `nothing` or `rejectAction(reason)`. Returning `undefined` keeps the
   * payload.
   *
   * Type arguments are inferred from the patcher. The state is fixed already, so by hand they are
   * `<In, Out>`: the payload before and after.
   */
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
  /**
   * Patches all actions of an existing creator, and gives that creator back. The result must be
   * what its reducers expect.
   *
   * The patcher gets a draft of the payload, and the whole state. It may change the draft, or
   * return a new payload, `nothing` or `rejectAction(reason)`. Returning `undefined` keeps the
   * payload.
   *
   * Type arguments are inferred from the patcher. The state is fixed already, so by hand they are
   * `<In, Out>`: the payload before and after.
   */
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
    patcher: PayloadPatcherOn<C, StateOf<State, Named>, In, Result>,
    ...rest: LastArguments<Probe>
  ): Repatched<C, In, Result>
}
