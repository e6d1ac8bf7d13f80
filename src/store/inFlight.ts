import { markHolder } from '../actions/mark'
import type { InFlight, LooseAction, LooseDispatch } from '../types/internal'

// The checkpoints that an action may pass on its way down, by depth. The first that meets it
// patches it, and the deeper ones must know it again, whatever middleware did to it in between.
/** `.middleware`, where the enhancer was added with `.concat` and so sits below it. */
export const OUTER_MIDDLEWARE = 0
/** `store.dispatch`, and the `dispatch` of thunks. */
export const DISPATCH = 1
export const MIDDLEWARE = 2
export const REDUCER = 3

/** Hands an action to `next` from the checkpoint at `depth`, and remembers it meanwhile. */
export function sendDown(
  inFlight: InFlight,
  action: LooseAction,
  depth: number,
  next: LooseDispatch,
  rest: unknown[],
): unknown {
  const outer = inFlight.current
  inFlight.current = { action, depth, type: action && markHolder(action) && action.type }
  try {
    return next(action, ...rest)
  } finally {
    inFlight.current = outer
  }
}

/**
 * Whether this is the action on its way down, and has yet to pass the checkpoint at `depth`. If so,
 * it now has. Middleware may rebuild a patched action, so the next one of its type counts as it.
 */
export function passes(
  { current }: InFlight,
  action: LooseAction | undefined,
  depth: number,
): boolean {
  if (!current || current.depth >= depth) return false
  const isExpected = current.type ? current.type === action?.type : current.action === action
  if (isExpected) current.depth = depth
  return isExpected
}
