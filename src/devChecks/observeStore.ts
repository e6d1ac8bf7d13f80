import { isRejectedAction } from '../actions/rejection'
import { Depth } from '../types/depth'
import type { PatchEnhancerOptions } from '../types/enhancer'
import type { GetState, LooseAction, LooseDispatch, StoreApi } from '../types/internal'
import type { StoreObserver } from '../types/observers'
import { watchForChangedCopies } from './otherMiddleware/changedCopyPatchedAgain'
import { metaIsNoObject } from './otherMiddleware/metaIsNoObject'
import { newActionTakenForPatched } from './otherMiddleware/newActionTakenForPatched'
import { startOfRequestRejected } from './patcher/requestRejected'
import { ENHANCER_INSIDE, middlewareAhead, watchGetState } from './setUp/order'
import type { Warn } from './warn'

export function observeStore(
  warn: Warn,
  options: PatchEnhancerOptions,
  claim: (getState: GetState) => void,
  metOrdinaryRule: WeakSet<LooseAction>,
): Omit<StoreObserver, 'thunkLeftAlone'> {
  /** The store inside the enhancer. With the middleware alone there is none. */
  let inner: StoreApi | undefined
  let watched: GetState | undefined
  /** The checkpoint of `.middleware`. With the enhancer alone there is none. */
  let middleware: LooseDispatch | undefined
  let isOrderChecked = false

  const copies = watchForChangedCopies((finding) =>
    warn('A changed copy was patched again', finding),
  )
  const warnInside = (): void => warn('The enhancer sits inside the middleware', ENHANCER_INSIDE)

  return {
    built(store) {
      inner = store
      claim(store.getState)
      watched = middleware ? undefined : watchGetState(store, warnInside)
      if (watched) claim(watched)
      return watched
    },
    middlewareAdded(getState, checkpoint) {
      middleware = checkpoint
      claim(getState)
      // Only what is outside the enhancer can have this.
      if (getState === watched) warnInside()
    },
    sentDown(sent, original, depth) {
      // Only `.middleware` meets a changed copy, and only the enhancer sees an action arrive.
      if (inner && middleware) copies.sentDown(sent)
      if (sent === original) return
      // Not at the last guard: a rejection throws there, and that does stop the request.
      if (isRejectedAction(sent))
        warn('The start of a request was rejected', startOfRequestRejected(original))
      warn('The meta is no object', metaIsNoObject(sent, { hasEnhancer: !!inner }))
      if (!inner || !middleware || depth !== Depth.Middleware) return
      if (metOrdinaryRule.has(original)) copies.patched(original)
      if (isOrderChecked || options.allowMiddlewareAhead) return
      isOrderChecked = true
      warn(
        'Middleware is ahead of ours',
        middlewareAhead(original.type, inner.dispatch, middleware),
      )
    },
    arrived(action, hasPassedCheckpoint, inFlight) {
      copies.arrived(action)
      const sent = inFlight.current?.action
      if (!sent || !hasPassedCheckpoint) return
      copies.arrived(sent)
      if (inFlight.history?.has(action)) return
      warn('A new action was taken for the patched one', newActionTakenForPatched(sent, action))
    },
    cameBack: copies.cameBack,
  }
}
