import { markHolder } from '../actions/mark'
import { isRejectedAction } from '../actions/rejection'
import { assertNotPatching } from '../patchers/running'
import type { GetState, LooseAction, LooseDispatch, PatchAction } from '../types/internal'
import { passes, type InFlight } from './inFlight'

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

      const sent = patchAction(action, getState) as LooseAction
      const isReplaced = sent !== action
      if (isReplaced) onPatch?.(sent, action as LooseAction)

      const outer = inFlight.descent
      const patchedType = isReplaced || (sent && markHolder(sent)) ? sent.type : undefined
      inFlight.descent = { sent, patchedType, depth }
      try {
        const result = next(sent, ...rest)
        // The caller learns of a rejection, whatever middleware returns.
        return isReplaced && isRejectedAction(sent) ? sent : result
      } finally {
        inFlight.descent = outer
      }
    }
}
