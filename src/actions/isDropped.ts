import type { Action } from '@reduxjs/toolkit'
import type { NotRejected, RejectedAction } from '../types/rejection'
import { isRejectedResult } from './rejection'

/**
 * Whether `dispatch` or `.patch` gave this for a dropped action. Its type does not say that a rule
 * may drop it, so to read the reason, narrow it with `actionRejected.match`.
 *
 * @example
 * const result = store.dispatch(slice.actions.select(tab))
 * if (!isDropped(result)) scrollToTop()
 */
export function isDropped<A extends Action>(action: A & NotRejected<A>): boolean
/**
 * Whether `dispatch` or `.patch` gave this for a dropped action. It takes any value, and is false
 * for an action that was rejected with `rejectAction`.
 *
 * @example
 * const result = patching.patch(action, store.getState())
 * if (!isDropped(result)) store.dispatch(result)
 */
export function isDropped(action: unknown): action is RejectedAction & { meta: { dropped: true } }
export function isDropped(action: unknown): boolean {
  return (
    isRejectedResult(action) && (action as { meta?: { dropped?: unknown } }).meta?.dropped === true
  )
}
