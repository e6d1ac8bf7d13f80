const ADVICE = {
  'Bad action type':
    'Pass a non-empty string, or an action creator that gives its type by `type` or `toString`. For an async thunk, pass its `.pending`, `.fulfilled` or `.rejected`. If it is undefined, look for a circular import.',
  'Bad name':
    'The first argument of `injectPatchers` is a non-empty string that no other feature uses. If it is undefined, look for a circular import.',
  'Not a function':
    'Patchers, matchers, the second argument of `injectPatchers`, `patchers`, `onPatch` and `sanitizeRejected` are functions. If it is undefined, look for a circular import.',
  'Not a matcher':
    "A matcher is a function that says whether an action matches, or a creator that knows its type. For an async thunk, pass its `.fulfilled`, or the Toolkit's `isAsyncThunkAction(thunk)`. For a creator of your own, use `addCase` with its type.",
  'Async patcher':
    'A patcher runs inside `dispatch`, and cannot wait. Await in a thunk, then dispatch the result.',
  'Patcher mutated and returned':
    'Either change the draft or return a new value. An arrow function such as `(x) => (x.qty = 1)` does both: give it braces.',
  'Patcher returned no action':
    'An action patcher returns a plain object, or nothing. To return only a payload, use `createPatchedPayloadAction`. To reject the action, return `rejectAction()`.',
  'Dispatch from the patcher of':
    'A patcher only computes its action. Dispatch further actions from a thunk or a listener.',
  'Rejected after middleware':
    'The action was first patched at the reducer, too late to replace it. Add `.prepend(enhancer.middleware)` to the middleware, and have middleware send new actions through `dispatch`, not `next`.',
  'Action rejected':
    '`unwrapPatch` was given an `actionRejected`, which is the `cause` of this error. The reason is in its `payload.reason`.',
  'Draft out of reach in':
    'A draft was left where it cannot be replaced by its value, such as a frozen object, a class instance or the draft itself, and would throw when read. Store `current(draft)` there, or pass `{ draft: false }`.',
  'Bad set-up':
    'Call `createPatchEnhancer()` with an options object or none. Its result goes in `enhancers`, and its `.middleware` in `middleware`.',
}

/** Ends each message in development. */
export function seeHeading(heading: string): string {
  return `See "${heading}" in redux-patch-action-enhancer/docs/troubleshooting.md.`
}

/** Throws for a misuse. The problem and the action type are in every build, the advice is not. */
export function fail(
  problem: keyof typeof ADVICE,
  type: unknown,
  details?: { cause: unknown },
): never {
  let message = `[redux-patch-action-enhancer] ${problem}: "${String(type)}"`
  if (process.env.NODE_ENV !== 'production')
    message += `. ${ADVICE[problem]} ${seeHeading(problem)}`
  // Older engines ignore the constructor's `cause` option.
  throw Object.assign(new Error(message), details)
}

export function assertFunction(value: unknown, name: string): void {
  if (typeof value !== 'function') fail('Not a function', name)
}
