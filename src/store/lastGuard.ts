import { REDUCER } from '../actions/depths'
import { withMarkHidden } from '../actions/mark'
import { isRejectedAction } from '../actions/rejection'
import { fail } from '../errors'
import { assertNotPatching } from '../patchers/running'
import type { InFlight, LooseReducer, PatchAction } from '../types/internal'
import { advanceIfExpected, isReplayedOrHeldBack, recordArrival } from './inFlight'

/** Puts the last checkpoint in front of a store's root reducer. */
export function guardReducer(
  reducer: LooseReducer,
  patchAction: PatchAction,
  inFlight: InFlight,
): LooseReducer {
  const observer = process.env.NODE_ENV !== 'production' ? inFlight.observer : undefined
  // What is no function goes on as it is, for Redux to complain of.
  if (typeof reducer !== 'function') return reducer

  return (state, action) => {
    assertNotPatching()
    const hasPassedCheckpoint = advanceIfExpected(inFlight, action, REDUCER)
    const isSettled = hasPassedCheckpoint || isReplayedOrHeldBack(inFlight, action)

    const patched = isSettled ? action : patchAction(action, () => state)
    // Middleware has seen the action, and would carry on as if it had been accepted.
    if (patched !== action && isRejectedAction(patched)) {
      fail('Rejected after middleware', action.type, { cause: patched })
    }
    observer?.arrived(action, patched, hasPassedCheckpoint, inFlight)
    recordArrival(inFlight, patched)
    return reducer(state, withMarkHidden(patched))
  }
}
