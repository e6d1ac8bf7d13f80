import { createAction, isPlainObject } from '@reduxjs/toolkit'
import type { LooseAction, LooseRejection } from '../types/internal'
import type { ActionRejectedCreator, RejectedAction, Rejection } from '../types/rejection'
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

/**
 * Return this from a patcher to reject the action in silence. No middleware, reducer or subscriber
 * hears of it, but `dispatch` still returns an `actionRejected`.
 *
 * @example
 * createPatchedPayloadAction('tabs/select', (tab: string, state: RootState) => {
 *   if (tab === state.tab) return dropAction()
 * })
 */
export function dropAction<Reason = undefined>(reason?: Reason): Rejection<Reason>
export function dropAction(reason?: unknown): unknown {
  return { ...rejectAction(reason), dropped: true }
}

/** Whether a patcher's result came from `rejectAction` or `dropAction`. */
export function isRejection(value: unknown): value is LooseRejection {
  return !!(value as { [REJECTION]?: true } | undefined)?.[REJECTION]
}

/** The `actionRejected` that stands in for `action`. */
export function standInFor(action: LooseAction, { reason, dropped }: LooseRejection): LooseAction {
  const rejected = actionRejected({ action, reason })
  return dropped ? { ...rejected, meta: { dropped } } : rejected
}

/** Whether a result of `standInFor` stands in for a dropped action. */
export function standsInForDrop({ meta }: LooseAction): boolean {
  return !!(meta as { dropped?: true } | undefined)?.dropped
}

/** Whether `action` is an `actionRejected`. */
export function isRejectedAction(action: LooseAction): boolean {
  return action.type === actionRejected.type
}

/** The same for any value. Not `actionRejected.match`, which throws for `undefined` in Toolkit 1.9. */
export function isRejectedResult(value: unknown): value is RejectedAction {
  return isPlainObject(value) && isRejectedAction(value as LooseAction)
}

/**
 * Stands in for a rejected action: `dispatch` returns it. Reducers and middleware get it too, unless
 * the action was dropped.
 *
 * @example
 * const result = store.dispatch(addToCart(line))
 * if (actionRejected.match(result)) console.log(result.payload.reason)
 */
export const actionRejected = /* @__PURE__ */ createAction(
  '@@patch/rejected',
) as unknown as ActionRejectedCreator
