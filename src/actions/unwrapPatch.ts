import { fail } from '../errors'
import type { RejectedAction } from '../types/rejection'
import { isRejectedResult } from './rejection'

/**
 * Takes what `dispatch` or `.patch` gave, and returns the action, typed without the rejection. For a
 * rejection it throws an error whose `cause` is the `actionRejected`.
 *
 * @example
 * const { payload } = unwrapPatch(patching.patch(addToCart(line), { stock: { tea: 3 } }))
 */
export function unwrapPatch<Result>(result: Result): Exclude<Result, Pick<RejectedAction, 'type'>>
export function unwrapPatch(result: unknown): unknown {
  if (isRejectedResult(result)) {
    fail('Action rejected', result.payload?.action?.type, { cause: result })
  }
  return result
}
