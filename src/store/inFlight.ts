import type { InFlight, LooseAction } from '../types/internal'

/**
 * Records that the action on its way down has reached the checkpoint at `depth`, if this is that
 * action, and says whether it was. Middleware may rebuild a patched action, so the next one of its
 * type counts as it.
 */
export function advanceIfExpected(
  { current }: InFlight,
  action: LooseAction | undefined,
  depth: number,
): boolean {
  if (!current || current.depth >= depth) return false
  const isExpected = current.type ? current.type === action?.type : current.action === action
  if (isExpected) current.depth = depth
  return isExpected
}
