// Actions that reach middleware without passing a checkpoint.
import type { InFlight, Registry, StoreRules } from '../../types/internal'

const MAX_NAMES = 5

/** Such a store's thunks dispatch out of our sight, so this names all that has a patcher. */
export function rtkQueryNeedsMiddleware(
  storeRules: StoreRules,
  registries: Registry[],
): string | undefined {
  const types = ([] as (string | undefined)[]).concat(
    ...Array.from(storeRules.values(), (rules) => rules.map(({ type }) => type)),
    ...registries.map(({ creators }) => [...creators.keys()]),
  )
  const names = [...new Set(types)].map((type) => (type ? `"${type}"` : 'what your matchers take'))
  if (!names.length) return
  const list = names.slice(0, MAX_NAMES).join(', ') + (names.length > MAX_NAMES ? ', …' : '')
  return `When a thunk dispatches an action that has a patcher (${list}), middleware gets it unpatched, and may act on it although it would be rejected. Beside RTK Query, add \`.prepend(enhancer.middleware)\` to the middleware.`
}

export function patchedOnlyAtReducer(type: string, { hasMiddleware }: InFlight): string {
  const cause = hasMiddleware
    ? 'It did not come through `dispatch`: a middleware handed it to `next`, an inner enhancer dispatched it, or a middleware dropped its `meta.patched` and deferred it, in which case it has now been patched twice.'
    : 'If a listener, saga, epic or thunk beside RTK Query dispatched it, add `.prepend(enhancer.middleware)` to the middleware. If a middleware rebuilt and deferred it, it has now been patched twice: keep its `meta`.'
  return `"${type}" was patched only at the reducer, so middleware saw it unpatched. ${cause}`
}
