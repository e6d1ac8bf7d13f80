import type { GetState } from '../types/internal'

// A store's `getState` is the one thing that its enhancers and its middleware all hold.
const owners = /* @__PURE__ */ new WeakMap<GetState, object>()

/** Makes one enhancer's check of each `getState` that it meets. */
export function watchForTwoEnhancers(): (getState: GetState) => string | undefined {
  const us = {}
  return (getState) => {
    const owner = owners.get(getState) ?? us
    owners.set(getState, us)
    if (owner === us) return
    return "This store has two patch enhancers, or the middleware of another. One's mark switches off the other's patchers: keep a single enhancer in a constant, and use its own `.middleware`."
  }
}
