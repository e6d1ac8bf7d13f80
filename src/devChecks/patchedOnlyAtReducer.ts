import type { InFlight } from '../types/internal'

export function patchedOnlyAtReducer(type: string, { hasMiddleware }: InFlight): string {
  const cause = hasMiddleware
    ? 'It did not come through `dispatch`: a middleware handed it to `next`, an inner enhancer dispatched it, or a middleware dropped its `meta.patched` and deferred it, in which case it has now been patched twice.'
    : 'If a listener, saga, epic or thunk beside RTK Query dispatched it, add `.prepend(enhancer.middleware)` to the middleware. If a middleware rebuilt and deferred it, it has now been patched twice: keep its `meta`.'
  return `"${type}" was patched only at the reducer, so middleware saw it unpatched. ${cause}`
}
