import { isRejectedAction, standsInForDrop } from '../actions/rejection'
import { assertNotPatching } from '../actions/running'
import type { Depth } from '../types/depth'
import type { GetState, InFlight, LooseAction, LooseDispatch, PatchAction } from '../types/internal'
import { Route } from '../types/route'
import { forCaller } from './amended'
import { advanceIfExpected, endFlight, startFlight } from './inFlight'

/** Makes a checkpoint: a `dispatch` that patches what it is given, and sends that on to `next`. */
export type Intercept = (
  next: LooseDispatch,
  getState: GetState,
  inFlight: InFlight,
  depth: Depth,
  wrapIfThunk?: (action: LooseAction) => LooseAction,
) => LooseDispatch

export function createIntercept(
  patchAction: PatchAction,
  onPatch?: (patched: LooseAction, original: LooseAction) => void,
): Intercept {
  // A checkpoint calls `next` itself, and so takes one of the ten frames that the DevTools keep.
  return (next, getState, inFlight, depth, wrapIfThunk) => {
    const observer = process.env.NODE_ENV !== 'production' ? inFlight.observer : undefined
    return (action, ...rest) => {
      assertNotPatching()
      if (advanceIfExpected(inFlight, action, depth)) return next(action, ...rest)

      const sent = patchAction(action, getState, Route.Dispatch)
      const isReplaced = sent !== action
      if (isReplaced && onPatch) onPatch(sent, action)

      observer?.sentDown(sent, action, depth)
      // An `actionRejected` that the app dispatched itself is an action like any other.
      const isRejected = isReplaced && isRejectedAction(sent)
      if (isRejected && standsInForDrop(sent)) return sent

      const outer = startFlight(inFlight, sent, depth)
      try {
        const result = next(wrapIfThunk ? wrapIfThunk(sent) : sent, ...rest)
        observer?.cameBack(sent)
        // The caller learns of a rejection, whatever middleware returns.
        return isRejected ? sent : forCaller(inFlight, result)
      } finally {
        endFlight(inFlight, outer)
      }
    }
  }
}
