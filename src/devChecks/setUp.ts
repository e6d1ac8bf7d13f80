import type { GetState, PatchAction } from '../types/internal'
import { warnOnce } from './warnOnce'

// A store's `getState` is the one thing that its enhancers and its middleware all hold.
const owners = /* @__PURE__ */ new WeakMap<GetState, object>()

export function warnIfSecondInstance(patchAction: PatchAction, getState: GetState): void {
  const owner = owners.get(getState) ?? patchAction
  owners.set(getState, patchAction)
  if (owner === patchAction) return
  warnOnce(
    patchAction,
    "This store has two patch enhancers, or the middleware of another. One's mark switches off the other's patchers: keep a single enhancer in a constant, and use its own `.middleware`.",
  )
}

/**
 * Gives a `getState` that notices when the enhancer sits inside the middleware. Only then is it
 * called on the middleware API, which has `dispatch` and no `subscribe`.
 */
export function watchPosition(patchAction: PatchAction, getState: GetState): GetState {
  function watched(this: unknown): unknown {
    if (typeof this === 'object' && this && 'dispatch' in this && !('subscribe' in this)) {
      warnOnce(
        patchAction,
        'The enhancer sits inside the middleware, which therefore sees actions before they are patched or refused. Add it with `getDefaultEnhancers().prepend(enhancer)`, not `.concat`.',
      )
    }
    return getState()
  }
  warnIfSecondInstance(patchAction, getState)
  owners.set(watched, patchAction)
  return watched
}
