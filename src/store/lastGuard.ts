import { withMarkHidden } from '../actions/mark'
import { isRejectedAction } from '../actions/rejection'
import { assertNotPatching } from '../actions/running'
import { fail } from '../errors'
import { Depth } from '../types/depth'
import type { InFlight, LooseReducer, PatchAction } from '../types/internal'
import { Route } from '../types/route'
import { forReducer } from './amended'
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

  // What patchers get. An inner enhancer may reset the store, by calling the reducer with no state.
  let lastState: unknown
  return (state, action) => {
    assertNotPatching()
    if (state !== undefined) lastState = state
    const hasPassedCheckpoint = advanceIfExpected(inFlight, action, Depth.Reducer)
    const isSettled = hasPassedCheckpoint || isReplayedOrHeldBack(inFlight, action)

    const route = inFlight.hasMiddleware === false ? Route.Unknown : Route.HandedOn
    const patched = isSettled ? action : patchAction(action, () => lastState, route)
    // Middleware has seen the action, and would carry on as if it had been accepted.
    if (patched !== action && isRejectedAction(patched)) {
      fail('Rejected after middleware', action.type, { cause: patched })
    }
    observer?.arrived(action, hasPassedCheckpoint, inFlight)
    recordArrival(inFlight, patched)
    lastState = reducer(state, withMarkHidden(isSettled ? forReducer(inFlight, action) : patched))
    return lastState
  }
}
