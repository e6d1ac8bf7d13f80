import { withMarkHidden } from '../actions/mark'
import { isRejectedAction } from '../actions/rejection'
import { fail } from '../errors'
import { assertNotPatching } from '../actions/running'
import { Depth } from '../types/depth'
import type { InFlight, LooseReducer, PatchAction } from '../types/internal'
import { advanceIfExpected, isReplayedOrHeldBack, keepPatched, recordArrival } from './inFlight'

/** Puts the last checkpoint in front of a store's root reducer. */
export function guardReducer(
  reducer: LooseReducer,
  patchAction: PatchAction,
  inFlight: InFlight,
): LooseReducer {
  const observer = process.env.NODE_ENV !== 'production' ? inFlight.observer : undefined
  // What is no function goes on as it is, for Redux to complain of.
  if (typeof reducer !== 'function') return reducer

  // For when an inner enhancer resets the store, by calling the reducer with no state.
  let lastState: unknown
  return (state, action) => {
    assertNotPatching()
    const hasPassedCheckpoint = advanceIfExpected(inFlight, action, Depth.Reducer)
    const isSettled = hasPassedCheckpoint || isReplayedOrHeldBack(inFlight, action)

    const getState = (): unknown => (state === undefined ? lastState : state)
    const patched = isSettled ? action : patchAction(action, getState)
    // Middleware has seen the action, and would carry on as if it had been accepted.
    if (patched !== action && isRejectedAction(patched)) {
      fail('Rejected after middleware', action.type, { cause: patched })
    }
    observer?.arrived(action, patched, hasPassedCheckpoint, inFlight)
    recordArrival(inFlight, patched)
    lastState = reducer(state, withMarkHidden(isSettled ? keepPatched(inFlight, action) : patched))
    return lastState
  }
}
