/** Stands for a type argument that was neither given nor inferred. */
export type Unset = { readonly '~unset': true }

/** `Then` if `T` is unset. TypeScript infers from both branches, so `T` may be in `Else`. */
export type IfUnset<T, Then, Else> = 0 extends 1 & T
  ? Else
  : [T] extends [never]
    ? Else
    : [T] extends [Unset]
      ? Then
      : Else

export type Or<T, Fallback> = IfUnset<T, Fallback, T>

/** The state type that was fixed beforehand, or else the one that the patcher names. */
export type StateOf<Fixed, Named> = unknown extends Fixed ? Named : Fixed

/** Blocks inference. `NoInfer` would stay in the type, and keep a union from being narrowed. */
export type Given<T> = [T][T extends unknown ? 0 : never]
