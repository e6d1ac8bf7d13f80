import { createAction } from '@reduxjs/toolkit'
import type { LooseAction } from '../types/internal'
import type { ActionRejectedCreator, Rejection } from '../types/rejection'
import { rejectionCount } from './rejectionCount'

// A registered symbol, so that a second copy of the package cannot take a rejection for a result.
const REJECTION = /* @__PURE__ */ Symbol.for('redux-patch-action-enhancer/rejection')

/**
 * Return this from a patcher to reject the action. `actionRejected` is dispatched in its place.
 *
 * @example
 * createPatchedPayloadAction('cart/add', (line: Line, state: RootState) => {
 *   if (!state.stock[line.id]) return rejectAction('sold out')
 * })
 */
export function rejectAction<Reason = undefined>(reason?: Reason): Rejection<Reason>
export function rejectAction(reason?: unknown): unknown {
  if (process.env.NODE_ENV !== 'production') rejectionCount.made++
  return { [REJECTION]: true, reason }
}

/** Whether a patcher's result came from `rejectAction`. */
export function isRejection(value: unknown): value is Rejection {
  return !!(value as { [REJECTION]?: true } | undefined)?.[REJECTION]
}

/** Whether `action` is an `actionRejected`. */
export function isRejectedAction(action: LooseAction): boolean {
  return action.type === actionRejected.type
}

/**
 * Stands in for a rejected action: reducers and middleware get it, and `dispatch` returns it.
 *
 * @example
 * const result = store.dispatch(addToCart(line))
 * if (actionRejected.match(result)) console.log(result.payload.reason)
 */
export const actionRejected = /* @__PURE__ */ createAction(
  '@@patch/rejected',
) as unknown as ActionRejectedCreator
