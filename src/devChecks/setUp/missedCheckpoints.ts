// Actions that reach middleware without passing a checkpoint.
import { isRejection } from '../../actions/rejection'
import type { Registry, StoreRules } from '../../types/internal'
import type { Step } from '../../types/observers'
import { Route } from '../../types/route'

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

/** For an action that has been through these steps. */
export function patchedOnlyAtReducer(
  type: string,
  route: Route,
  steps: Step[],
): string | undefined {
  if (route === Route.Dispatch) return
  if (steps.some(({ rule }) => rule.everyDispatch)) {
    return `"${type}" met a rule with \`everyDispatch\` only at the reducer, or met it again there. A listener, saga or other middleware has dispatched, copied or deferred it. In such a store the option needs \`.middleware\`: add \`.prepend(enhancer.middleware)\` to the middleware.`
  }
  // "Rejected after middleware" is thrown, and says the same.
  if (steps.some(({ after }) => isRejection(after))) return
  const cause =
    route === Route.HandedOn
      ? 'It did not come through `dispatch`: a middleware handed it to `next`, an inner enhancer dispatched it, or a middleware dropped its `meta.patched` and deferred it, in which case it has now been patched twice.'
      : 'If a listener, saga, epic or thunk beside RTK Query dispatched it, add `.prepend(enhancer.middleware)` to the middleware. If a middleware rebuilt and deferred it, it has now been patched twice: keep its `meta`.'
  return `"${type}" was patched only at the reducer, so middleware saw it unpatched. ${cause}`
}
