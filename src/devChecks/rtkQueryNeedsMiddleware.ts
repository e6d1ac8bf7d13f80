import type { Registry, StoreRules } from '../types/internal'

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
