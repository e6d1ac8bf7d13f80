import type { ActionCreatorWithPreparedPayload, Draft, PayloadAction } from '@reduxjs/toolkit'
import type {
  ActionOf,
  ActionResult,
  ActionResultFor,
  PatcherOptions,
  PayloadOf,
  PayloadResultFor,
} from './patchers'
import type { MaybeRefusable } from './rejection'

/**
 * An action creator that takes a patcher's input, and whose action is typed as reducers get it.
 *
 * @example
 * const add: PatchedActionCreator<[payload: string], PayloadAction<Line, 'cart/add'>> =
 *   createPatchedPayloadAction('cart/add', (id: string) => ({ id, qty: 1 }))
 */
export interface PatchedActionCreator<Args extends unknown[], A, In = Args[0]> {
  (...args: Args): A
  type: A extends { type: infer Type extends string } ? Type : string
  match: (action: unknown) => action is A
  /** In the types alone: the payload before it is patched. */
  readonly '~input'?: [In]
}

/** Stands for a type argument that was neither given nor inferred. */
export type Unset = { readonly '~unset': true }
type IsUnset<T> = 0 extends 1 & T
  ? false
  : [T] extends [never]
    ? false
    : [T] extends [Unset]
      ? true
      : false
export type Or<T, Fallback> = IsUnset<T> extends true ? Fallback : T

/** The state type that was fixed beforehand, or else the one that the patcher names. */
export type StateOf<Fixed, Named> = unknown extends Fixed ? Named : Fixed

type ArgsFor<In> = undefined extends In ? [payload?: In] : [payload: In]
type CreatorFor<In, A, Result> = PatchedActionCreator<ArgsFor<In>, MaybeRefusable<A, Result>, In>

// ---- Creators that exist already

export type AnyCreator<Type extends string = string> = ((...args: never) => { type: string }) & {
  type: Type
}
type PlainCreator<Payload, Type extends string> = ((
  payload: Payload,
) => PayloadAction<Payload, Type>) & { type: Type }
type ActionFrom<C> = C extends (...args: never) => infer A ? A : never
type ArgsFrom<C> = C extends (...args: infer Args) => unknown ? Args : never
type PayloadFrom<C> = ActionFrom<C> extends { payload: infer Payload } ? Payload : undefined

/** The payload that the creator really makes. Our own are typed with the patched one. */
type InputFrom<C> = '~input' extends keyof C
  ? NonNullable<C['~input']> extends [infer In]
    ? In
    : never
  : PayloadFrom<C>

// `prepare` needs its own arguments, so such a creator cannot take a smaller input. One that maps a
// payload to the same type has a plain creator's shape, and is told apart by its interface: only
// from that one can `Error` be inferred.
type IsPrepared<C> =
  C extends ActionCreatorWithPreparedPayload<
    infer _Args,
    infer _Payload,
    infer _Type,
    infer Error,
    infer _Meta
  >
    ? [Error] extends [never]
      ? true
      : TakesOtherArgs<C>
    : TakesOtherArgs<C>
type TakesOtherArgs<C> = 'meta' extends keyof ActionFrom<C>
  ? true
  : [ArgsFrom<C>, InputFrom<C>] extends [[(InputFrom<C> | void)?], ArgsFrom<C>[0]]
    ? false
    : true

/** The payload that may reach a patcher which declares `In`. */
type Incoming<C, In> = IsPrepared<C> extends true ? InputFrom<C> : Or<In, InputFrom<C>>
type WithPayload<A, Payload> = { [Key in keyof A]: Key extends 'payload' ? Payload : A[Key] }
type Untagged<A> = '~refusal' extends keyof A ? Omit<A, '~refusal'> : A

/** The original creator can still be dispatched, so the patcher must accept what it makes. */
type Accepting<C, In> = [InputFrom<C>] extends [Or<In, InputFrom<C>>]
  ? unknown
  : { error: "The patcher's input must accept the creator's payload" }

type Repatched<C, In, Result> = PatchedActionCreator<
  IsPrepared<C> extends true ? ArgsFrom<C> : IsUnset<In> extends true ? ArgsFrom<C> : ArgsFor<In>,
  MaybeRefusable<Untagged<ActionFrom<C>>, Result>,
  Incoming<C, In>
>

// ---- Patchers. `Out` is only ever given by hand. Without it, the whole `Result` is inferred.

type NewPayloadPatcher<State, In, Out, Result, Awaited> = ((
  payload: In,
  state: State,
) => IsUnset<Out> extends true ? Result : PayloadResultFor<In, Out>) &
  ((payload: In, state: State) => PromiseLike<Awaited> | {} | null | void) &
  (IsUnset<Awaited> extends true ? unknown : { error: 'A patcher cannot be async' })

type NewActionPatcher<State, In, Out, Type extends string, Result> = (
  action: PayloadAction<In, NoInfer<Type>>,
  state: State,
) => IsUnset<Out> extends true
  ? Result
  : ActionResultFor<{ payload: In }, { payload: Out; meta?: unknown; error?: unknown }>

type PayloadPatcherOn<C, State, In, Result> = ((
  payload: Or<In, Draft<InputFrom<C>>>,
  state: State,
) => Result) &
  Accepting<C, In>
type PayloadResultOn<C, In> = PayloadResultFor<Incoming<C, In>, PayloadFrom<C>>

type ActionPatcherOn<C, State, In, Result> = ((
  action: Omit<Draft<ActionFrom<C>>, 'payload' | '~refusal'> & {
    payload: Or<In, Draft<InputFrom<C>>>
  },
  state: State,
) => Result) &
  Accepting<C, In>
type ActionResultOn<C, In> = ActionResultFor<
  WithPayload<ActionFrom<C>, Incoming<C, In>>,
  ActionFrom<C>
>

export interface GlobalCreatePatchedAction {
  <State>(): CreatePatchedAction<State>
  <
    State,
    In = void,
    Out = Unset,
    Type extends string = string,
    Result extends ActionResult = { payload: In } | void,
  >(
    type: Type,
    patcher: NewActionPatcher<State, In, Out, Type, Result>,
    options?: PatcherOptions,
  ): CreatorFor<
    In,
    IsUnset<Out> extends true ? ActionOf<Result, In, Type> : PayloadAction<Out, Type>,
    Result
  >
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
  <Fixed = State>(): CreatePatchedAction<Fixed>
  <
    In = void,
    Out = Unset,
    Type extends string = string,
    Result extends ActionResult = { payload: In } | void,
    Named = unknown,
  >(
    type: Type,
    patcher: NewActionPatcher<StateOf<State, Named>, In, Out, Type, Result>,
    options?: PatcherOptions,
  ): CreatorFor<
    In,
    IsUnset<Out> extends true ? ActionOf<Result, In, Type> : PayloadAction<Out, Type>,
    Result
  >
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
  <State>(): CreatePatchedPayloadAction<State>
  <State, In = void, Out = Unset, Type extends string = string, Result = In, Awaited = Unset>(
    type: Type,
    patcher: NewPayloadPatcher<State, In, Out, Result, Awaited>,
    options?: PatcherOptions,
  ): CreatorFor<In, PayloadAction<Or<Out, PayloadOf<Result, In>>, Type>, Result>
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
  <Fixed = State>(): CreatePatchedPayloadAction<Fixed>
  <
    In = void,
    Out = Unset,
    Type extends string = string,
    Result = In,
    Awaited = Unset,
    Named = unknown,
  >(
    type: Type,
    patcher: NewPayloadPatcher<StateOf<State, Named>, In, Out, Result, Awaited>,
    options?: PatcherOptions,
  ): CreatorFor<In, PayloadAction<Or<Out, PayloadOf<Result, In>>, Type>, Result>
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
