// Middleware may amend a patched action on its way down. Its mark was made for the old fields, so it
// would pass for a new action if the app kept it and sent it again.
import { withMarkRenewed } from '../actions/mark'
import type { InFlight, LooseAction } from '../types/internal'

/** Gives what the reducer should get for an action that counts as patched. */
export function forReducer({ current }: InFlight, action: LooseAction): LooseAction {
  // To compare all fields of every action would be slow.
  const isAsSent = action === current?.action && action.payload === current.payload
  if (isAsSent) return action
  if (current) current.altered = action
  return withMarkRenewed(action)
}

/** Gives what `dispatch` should return for the result of `next`, which is often the amended action. */
export function forCaller({ current }: InFlight, result: unknown): unknown {
  const altered = current?.altered
  return altered && altered === result ? withMarkRenewed(altered) : result
}
