import { isRejectedAction } from '../actions/rejection'
import { noteDeparture, noteReturn, warnIfNotStandard, warnIfResent } from '../devChecks/descents'
import { warnIfMiddlewareAhead } from '../devChecks/middlewareOrder'
import { assertNotPatching } from '../patchers/running'
import type { GetState, InFlight, LooseAction, LooseDispatch, PatchAction } from '../types/internal'
import { MIDDLEWARE, passes, sendDown } from './inFlight'

/** Makes a checkpoint: a `dispatch` that patches what it is given, and sends that on to `next`. */
export type Intercept = (
  next: LooseDispatch,
  getState: GetState,
  inFlight: InFlight,
  depth: number,
) => LooseDispatch

export function createIntercept(
  patchAction: PatchAction,
  onPatch?: (patched: LooseAction, original: LooseAction) => void,
): Intercept {
  return (next, getState, inFlight, depth) =>
    (action, ...rest) => {
      assertNotPatching()
      if (passes(inFlight, action, depth)) return next(action, ...rest)

      const sent = patchAction(action, getState)
      const isReplaced = sent !== action
      if (process.env.NODE_ENV !== 'production') {
        if (isReplaced && depth === MIDDLEWARE) {
          warnIfMiddlewareAhead(patchAction, inFlight, action.type)
          warnIfResent(patchAction, inFlight, action)
        }
        if (isReplaced) warnIfNotStandard(patchAction, inFlight, sent)
        noteDeparture(inFlight, sent)
      }
      if (isReplaced) onPatch?.(sent, action)

      const result = sendDown(inFlight, sent, depth, next, rest)
      if (process.env.NODE_ENV !== 'production') noteReturn(patchAction, inFlight, sent)
      // The caller learns of a rejection, whatever middleware returns.
      return isReplaced && isRejectedAction(sent) ? sent : result
    }
}
