import { markHolder, withMarkHidden } from '../actions/mark'
import { isRejectedAction } from '../actions/rejection'
import { watchArrival, warnPatchedLate } from '../devChecks/descents'
import { stopWatching } from '../devChecks/rawActions'
import { fail } from '../errors'
import { assertNotPatching } from '../patchers/running'
import type { InFlight, LooseReducer, PatchAction } from '../types/internal'
import { REDUCER, passes } from './inFlight'

/** Puts the last checkpoint in front of a store's root reducer. */
export function guardReducer(
  reducer: LooseReducer,
  patchAction: PatchAction,
  inFlight: InFlight,
): LooseReducer {
  // What is no function goes on as it is, for Redux to complain of.
  if (typeof reducer !== 'function') return reducer

  return (state, action) => {
    assertNotPatching()
    if (process.env.NODE_ENV !== 'production') stopWatching(action)

    const hasPassedCheckpoint = passes(inFlight, action, REDUCER)
    if (process.env.NODE_ENV !== 'production') {
      watchArrival(patchAction, inFlight, action, { hasPassedCheckpoint })
    }
    const isSettled =
      hasPassedCheckpoint ||
      // The DevTools replay it.
      inFlight.history?.has(action) ||
      // Middleware held it back: `.middleware` would have caught a new action with an old mark.
      (inFlight.hasMiddleware && markHolder(action))

    const patched = isSettled ? action : patchAction(action, () => state)
    if (patched !== action) {
      // Middleware has seen the action, and would carry on as if it had been accepted.
      if (isRejectedAction(patched))
        fail('Rejected after middleware', action.type, { cause: patched })
      if (process.env.NODE_ENV !== 'production') warnPatchedLate(patchAction, inFlight, action.type)
    }
    inFlight.history?.add(patched)
    return reducer(state, withMarkHidden(patched))
  }
}
