import { isPatched, markHolder } from '../actions/mark'
import { isRejectedAction } from '../actions/rejection'
import { noteArrival, warnIfOvertaken, warnPatchedLate } from '../devChecks/lastGuard'
import { fail } from '../errors'
import { assertNotPatching } from '../patchers/running'
import type { LooseAction, PatchAction } from '../types/internal'
import { REDUCER, passes, type InFlight } from './inFlight'

/** Gives the action that the root reducer is to get. */
export type LastGuard = (action: LooseAction, state: unknown) => LooseAction

export function createLastGuard(patchAction: PatchAction, inFlight: InFlight): LastGuard {
  // Patched actions that lost or outdated their mark on the way, which the DevTools may replay.
  const rebuilt = new WeakSet<object>()

  return (action, state) => {
    assertNotPatching()

    // 1. It came through a `dispatch` of ours, and is patched already.
    if (passes(inFlight, action, REDUCER)) {
      if (process.env.NODE_ENV !== 'production') noteArrival(inFlight.descent, action)
      if (action !== inFlight.descent?.sent && !isPatched(action)) rebuilt.add(action)
      return action
    }
    if (process.env.NODE_ENV !== 'production') {
      warnIfOvertaken(patchAction, inFlight.descent, action)
    }

    // 2. The DevTools replay it.
    if (rebuilt.has(action)) return action

    // 3. It has a mark, and `.middleware` would have caught a new action: it was only held back.
    if (inFlight.hasMiddleware && markHolder(action)) return action

    // 4. Nothing has caught it.
    const patched = patchAction(action, () => state)
    if (patched === action) return action
    // Middleware has seen the action, and would carry on as if it had been accepted.
    if (isRejectedAction(patched))
      fail('Rejected after middleware', action.type, { cause: patched })
    if (process.env.NODE_ENV !== 'production') warnPatchedLate(patchAction, action.type, inFlight)
    return patched
  }
}
