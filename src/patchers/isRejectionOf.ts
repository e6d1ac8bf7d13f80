import { typeOf } from '../actions/actionType'
import { isRejectedResult } from '../actions/rejection'
import type { AnyCreator, RejectionMatcher } from '../types/existingCreators'

/**
 * Makes a matcher for the `actionRejected` of these creators' actions. It types `payload.action` as
 * it was dispatched, and `payload.reason` as the creator's patcher gives it.
 *
 * @example
 * builder.addMatcher(isRejectionOf(addToCart), (cart, { payload }) => {
 *   cart.notice = `${payload.action.payload.id}: ${payload.reason}`
 * })
 */
export function isRejectionOf<Creators extends [AnyCreator, ...AnyCreator[]]>(
  ...creators: Creators
): RejectionMatcher<Creators[number]>
export function isRejectionOf(...creators: unknown[]): (action: unknown) => boolean {
  const types = creators.map(typeOf)
  // `sanitizeRejected` may have left little of the action.
  return (action) => isRejectedResult(action) && types.includes(action.payload?.action?.type)
}
