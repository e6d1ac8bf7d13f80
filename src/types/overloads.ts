// Devices that shape how the compiler infers and reports. None changes which calls are right.
import type { IfUnset } from './inference'
import type { PatcherOptions } from './patchers'

// When two overloads fail, the compiler lists both, starting with the wrong one. It passes over an
// overload whose number of arguments does not fit. So each infers a `Probe` from a first argument
// of the other's kind, and then asks for too many. A conditional on the argument's own type would
// stall in generic code.

/** `Probe` is what a creator returns. With parameters, an inline `createAction` would infer from them. */
export type TypeArgument<Type, Probe> = Type | IfUnset<Probe, never, () => Probe>

/** `Probe` is a function for a type string, and a string for an async thunk. */
export type CreatorArgument<Creator, Probe> = IfUnset<
  Probe,
  Creator,
  Probe extends string
    ? 'An async thunk has no type of its own: pass its .pending, .fulfilled or .rejected'
    : { charAt: Probe } | { typePrefix: Probe }
>

export type LastArguments<Probe, Options = PatcherOptions> = IfUnset<
  Probe,
  Fitting<Options>,
  Probe extends string ? Fitting<Options> : TooMany
>
export type Fitting<Options> = [options?: Options]
export type TooMany = [never, never]

/**
 * `Patcher` itself. The compiler resolves a conditional type with what it knows of `Known` before it
 * reads the function, and so keeps the literal in a returned `{ kind: 'a' }`.
 */
export type WithLiterals<Known, Patcher> = [Known] extends [never] ? Patcher : Patcher

/**
 * The same, for a patcher's result alone, to be joined to a type for its parameters. Around those,
 * the conditional would have the patcher's input inferred as a draft. The `unknown` keeps this out
 * of the way of a generic patcher, which needs a single signature.
 */
export type Returning<Known, Result> = [Known] extends [never]
  ? unknown
  : (...args: never) => Result

/**
 * The same, for an overload that is passed over: a patcher whose parameters are all annotated is
 * read only once, by the first overload.
 */
export type LiteralsOf<Made> = IfUnset<
  Made,
  unknown,
  (...args: never) => Made | Made['payload' & keyof Made]
>

/** No result fits this. It is the nearest to a promise, so the compiler quotes it for one. */
export type NotAsync = { [Key in keyof Promise<unknown>]: { error: 'A patcher cannot be async' } }

/**
 * `Result`, but only once the compiler has read the patcher, and found that what it `Returned` fits.
 * So `Result` guides no inference inside the patcher, and no error quotes it.
 */
export type OnceReturned<Returned, Result> = [Returned] extends [Result]
  ? Returned | NoInfer<Result>
  : never
