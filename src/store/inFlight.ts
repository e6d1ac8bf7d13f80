import type { InFlight, LooseAction } from '../types/internal'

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
