// How a checkpoint knows an action that an earlier one has seen, whatever middleware did to it.
//
// The first checkpoint that meets an action starts its flight, and ends it when `next` returns.
// Each deeper one advances that flight, if the action is the expected one, and leaves it alone. A
// dispatch that is made meanwhile is a flight of its own. An action that reaches the last guard
// outside its flight is new, unless it is a replay or was held back.
import { markHolder } from '../actions/mark'
import type { Depth } from '../types/depth'
import type { Flight, InFlight, LooseAction } from '../types/internal'

/** Gives the flight that this one interrupts, for `endFlight`. */
export function startFlight(
  inFlight: InFlight,
  action: LooseAction,
  depth: Depth,
): Flight | undefined {
  const outer = inFlight.current
  const type = action?.type
  const isMarked = !!type && !!markHolder(action)
  inFlight.current = { action, type, payload: action?.payload, isMarked, depth }
  return outer
}

export function endFlight(inFlight: InFlight, outer: Flight | undefined): void {
  inFlight.current = outer
}

/**
 * Records that the flight has reached the checkpoint at `depth`, if this is its action, and says
 * whether it was.
 */
export function advanceIfExpected(
  { current }: InFlight,
  action: LooseAction | undefined,
  depth: Depth,
): boolean {
  if (!current || current.depth >= depth) return false
  const hasSameType = current.type === action?.type
  const isSameObject = current.action === action
  // Middleware may rebuild a patched action, so the next one of its type counts as it.
  const isExpected = current.isMarked ? hasSameType : isSameObject
  if (isExpected) current.depth = depth
  return isExpected
}

/** Whether an action that reaches the last guard outside its flight has had a flight before. */
export function isReplayedOrHeldBack(inFlight: InFlight, action: LooseAction): boolean | undefined {
  return (
    // The DevTools replay it. An object that is sent again, and passes only here, looks the same.
    inFlight.history?.has(action) ||
    // Middleware held it back: `.middleware` would have caught a new action with an old mark.
    (inFlight.hasMiddleware && !!markHolder(action))
  )
}

/** The reducer is about to get this action, which the DevTools may replay. */
export function recordArrival(inFlight: InFlight, action: LooseAction): void {
  inFlight.history?.add(action)
}
