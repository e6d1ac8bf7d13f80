// What a rule's patcher gets, and what it may return.
import type { Draft } from '@reduxjs/toolkit'
import type { OpenMeta } from './meta'
import type { OnceReturned, WithLiterals } from './overloads'
import type { ActionResultFor } from './patchers'
import type { SomeAction } from './rejection'

/** A patcher of the action `A`. `Returned` is for the compiler to infer. */
export type RulePatcher<State, A, Returned = unknown> = WithLiterals<
  A,
  Patcher<State, A, OnceReturned<Returned, ResultOrCopy<A>>>
>
type Patcher<State, A, More> = (action: RuleAction<A>, state: State) => RuleResult<A> | More

/** A patcher whose own annotation says that its action is an `A`. */
export type AnnotatedPatcher<State, A, Returned> = (
  action: A,
  state: State,
) =>
  | NoInfer<RuleResult<A & SomeAction>>
  | OnceReturned<Returned, RuleResult<A & SomeAction> | A | Spread<A>>

type RuleAction<A> = A extends unknown ? Draft<A> & OpenMeta<A> : never

/** A rule's action goes on to the same reducers, so it keeps its shape. It may gain fields. */
export type RuleResult<A> = ActionResultFor<A, A> | (A & SomeAction)

/** In generic code, the compiler cannot tell that a draft of `A` is an `A`. */
type ResultOrCopy<A> = RuleResult<A> | Draft<A> | Spread<A | Draft<A>>

/**
 * What a spread makes of a union, where `A` is each member in turn. It forgets which `meta` goes with
 * which member. Other fields mix only among members that are alike, so that a fulfilled action cannot
 * get the payload of a rejected one, which has an `error` too.
 */
type Spread<A, All = A> = {
  [Key in keyof A]: FieldOfAny<All, Key, Key extends 'meta' ? PropertyKey : keyof A | 'meta'>
}

/** The field `Key` of each member that has no keys but `Keys`. */
type FieldOfAny<Member, Key, Keys> = Member extends unknown
  ? keyof Member extends Keys
    ? Member[Key & keyof Member]
    : never
  : never
