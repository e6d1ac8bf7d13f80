const ADVICE = {
  'Bad action type':
    'Pass a non-empty string, or an action creator that has a `type`. For an async thunk, pass its `.pending`, `.fulfilled` or `.rejected`. If it is undefined, look for a circular import.',
  'Not a function':
    'Patchers, matchers, `patchers` and `onPatch` are functions. If it is undefined, look for a circular import.',
  'Async patcher':
    'A patcher runs inside `dispatch`, and cannot wait. Await in a thunk, then dispatch the result.',
  'Patcher mutated and returned':
    'Either change the draft or return a new value. An arrow function such as `(x) => (x.qty = 1)` does both: give it braces.',
  'Patcher returned no action':
    'An action patcher returns a plain object, or nothing. To return only a payload, use `createPatchedPayloadAction`. To refuse the action, return `rejectAction()`.',
  'Dispatch from the patcher of':
    'A patcher only computes its action. Dispatch further actions from a thunk or a listener.',
  'Rejected after middleware':
    'The action was first patched at the reducer, too late to replace it. Add `.prepend(enhancer.middleware)` to the middleware, and have middleware send new actions through `dispatch`, not `next`.',
  'Draft out of reach in':
    'A draft was left where it cannot be replaced by its value, such as a frozen object, a class instance or the draft itself, and would throw when read. Store `current(draft)` there, or pass `{ draft: false }`.',
  'Bad set-up':
    'Call `createPatchEnhancer()` with an options object or none. Its result goes in `enhancers`, and its `.middleware` in `middleware`.',
}

export type Problem = keyof typeof ADVICE

export function advice(problem: Problem): string {
  return ADVICE[problem]
}
