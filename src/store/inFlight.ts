import type { Descent, LooseAction } from '../types/internal'

// The checkpoints that an action may pass on its way down, by depth. The first that meets it
// patches it, and the deeper ones must know it again, whatever middleware did to it in between.
/** `.middleware`, where the enhancer was added with `.concat` and so sits below it. */
export const OUTER_MIDDLEWARE = 0
/** `store.dispatch`, and the `dispatch` of thunks. */
export const DISPATCH = 1
export const MIDDLEWARE = 2
export const REDUCER = 3

/** One store's record of what is on its way down. */
export interface InFlight {
  /** The innermost dispatch that has not returned. */
  descent?: Descent
  /** Whether all that is dispatched passes `.middleware`. */
  hasMiddleware?: boolean
}

/**
 * Whether `action` is the one on its way down, and has yet to pass this checkpoint. If so, it now
 * has. The first action of a patched one's type counts as that one, for middleware may rebuild it.
 */
export function passes({ descent }: InFlight, action: unknown, depth: number): boolean {
  if (!descent || descent.depth >= depth) return false
  const { sent, patchedType } = descent
  const isExpected =
    action === sent || (!!patchedType && patchedType === (action as LooseAction | undefined)?.type)
  if (isExpected) descent.depth = depth
  return isExpected
}
