// Whether other middleware sees actions before `.middleware` does.
import type { InFlight, LooseDispatch, PatchAction } from '../types/internal'
import { stopWatching } from './rawActions'
import { enhancedStores } from './setUp'
import { isObject } from './values'
import { warnOnce } from './warnOnce'

const PROBE = '@@patch/probe'

interface Position {
  /** Our place in the chain. */
  entry: LooseDispatch
  /** The top of the chain. */
  dispatch: LooseDispatch
  hasReaderAhead?: boolean
}
const positions = /* @__PURE__ */ new WeakMap<InFlight, Position>()
const probes = /* @__PURE__ */ new WeakSet<object>()

/** Gives the middleware's checkpoint again, as one at which probes end. */
export function answerProbes(
  inFlight: InFlight,
  dispatch: LooseDispatch,
  checkpoint: LooseDispatch,
): LooseDispatch {
  const entry: LooseDispatch = (action, ...rest) => {
    stopWatching(action)
    // By its type too, for middleware may have copied it.
    const isProbe = isObject(action) && (probes.has(action) || action.type === PROBE)
    return isProbe ? undefined : checkpoint(action, ...rest)
  }
  positions.set(inFlight, { entry, dispatch })
  return entry
}

/** For an action that `.middleware` was the first to patch. */
export function warnIfMiddlewareAhead(
  patchAction: PatchAction,
  inFlight: InFlight,
  type: string,
): void {
  const store = enhancedStores.get(inFlight)
  const position = positions.get(inFlight)
  // `applyMiddleware` makes the first middleware's function the store's `dispatch`.
  if (!store || !position || store.innerDispatch === position.entry) return
  if (store.options.allowMiddlewareAhead) return

  // Either middleware is ahead, or another enhancer wraps `dispatch`. A probe passes only the first.
  if (position.hasReaderAhead === undefined) sendProbe(position)
  if (!position.hasReaderAhead) return
  warnOnce(
    patchAction,
    'Middleware is ahead of ours',
    `Other middleware saw "${type}" before it was patched or rejected. Make \`.prepend(enhancer.middleware)\` the last \`.prepend\`, so that it comes first. If that middleware belongs ahead, pass \`{ allowMiddlewareAhead: true }\`.`,
  )
}

function sendProbe(position: Position): void {
  position.hasReaderAhead = false
  const probe = {
    get type(): string {
      position.hasReaderAhead = true
      return PROBE
    },
  }
  probes.add(probe)
  try {
    position.dispatch(probe)
  } catch {
    // The probe is ours, and must not fail the app's own dispatch.
  }
}
