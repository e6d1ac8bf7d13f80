// Checks of how an enhancer was put into its store.
import { applyMiddleware } from '@reduxjs/toolkit'
import type { PatchEnhancerOptions } from '../types/enhancer'
import type { GetState, InFlight, LooseDispatch, PatchAction, Rule } from '../types/internal'
import { page, type Copy } from './copies'
import { isObject } from './values'
import { warnOnce } from './warnOnce'

interface BuiltRules {
  cases: Map<string, Rule[]>
  matchers: Rule[]
}

interface EnhancerFacts {
  options: PatchEnhancerOptions
  storeRules: object
  scoped: Copy & { types?: () => string[] }
  globalRegistry: EnhancerFacts['scoped']
}

/** Known of a store that has the enhancer, and not only its middleware. */
interface StoreFacts extends EnhancerFacts {
  patchAction: PatchAction
  /** The `dispatch` just inside the enhancer. */
  innerDispatch: LooseDispatch
}

const builtRules = /* @__PURE__ */ new WeakMap<object, BuiltRules>()
const enhancers = /* @__PURE__ */ new WeakMap<PatchAction, EnhancerFacts>()
export const enhancedStores = /* @__PURE__ */ new WeakMap<InFlight, StoreFacts>()
// A store's `getState` is the one thing that its enhancers and its middleware all hold.
const owners = /* @__PURE__ */ new WeakMap<GetState, PatchAction>()

export function noteStoreRules(storeRules: object, rules: BuiltRules): void {
  builtRules.set(storeRules, rules)
}

export function noteEnhancer(patchAction: PatchAction, facts: EnhancerFacts): void {
  enhancers.set(patchAction, facts)
  page().withEnhancer.add(facts.globalRegistry)
}

export function warnIfSecondInstance(patchAction: PatchAction, getState: GetState): void {
  const owner = owners.get(getState) ?? patchAction
  owners.set(getState, patchAction)
  if (owner === patchAction) return
  warnOnce(
    patchAction,
    'Two enhancers on one store',
    "This store has two patch enhancers, or the middleware of another. One's mark switches off the other's patchers: keep a single enhancer in a constant, and use its own `.middleware`.",
  )
}

/**
 * Notes a new store, and gives a `getState` that notices when the enhancer sits inside the
 * middleware. Only then is it called on the object that `applyMiddleware` hands out.
 */
export function watchStore(
  patchAction: PatchAction,
  inFlight: InFlight,
  { dispatch, getState }: { dispatch: LooseDispatch; getState: GetState },
): GetState {
  const facts = enhancers.get(patchAction) as EnhancerFacts
  enhancedStores.set(inFlight, { ...facts, patchAction, innerDispatch: dispatch })

  function watched(this: unknown): unknown {
    if (isMiddlewareApi(this)) {
      warnOnce(
        patchAction,
        'The enhancer sits inside the middleware',
        'The enhancer sits inside the middleware, which therefore sees actions before they are patched or rejected. Add it with `getDefaultEnhancers().prepend(enhancer)`, not `.concat`.',
      )
    }
    return getState()
  }
  warnIfSecondInstance(patchAction, getState)
  owners.set(watched, patchAction)
  return watched
}

// Sagas and tests make `{ dispatch, getState }` objects too. Redux's own is known by a sample.
function isMiddlewareApi(value: unknown): boolean {
  if (!isObject(value) || 'subscribe' in value) return false
  const describe = (api: { dispatch?: unknown }): string =>
    [...Object.keys(api), api.dispatch].map(String).join()
  let sample = ''
  const takeSample = applyMiddleware((api) => {
    sample = describe(api)
    return (next) => next
  })
  takeSample(() => ({}) as never)(() => null)
  return describe(value) === sample
}

const TYPES_NAMED = 5

/** For a store with RTK Query and no `.middleware`. Its thunks dispatch out of our sight. */
export function warnThunksUnguarded(inFlight: InFlight): void {
  const facts = enhancedStores.get(inFlight)
  if (!facts || warnedOfThunks.has(facts.patchAction)) return
  const { patchAction, storeRules, scoped, globalRegistry } = facts
  const { cases, matchers } = builtRules.get(storeRules) as BuiltRules
  const own = [scoped, globalRegistry].map((registry) => registry.types?.() ?? [])
  const names = [...new Set([...cases.keys()].concat(...own))].map((type) => `"${type}"`)
  if (matchers.length) names.unshift('what your matchers take')
  if (!names.length) return

  warnedOfThunks.add(patchAction)
  const list = names.slice(0, TYPES_NAMED).join(', ') + (names.length > TYPES_NAMED ? ', …' : '')
  warnOnce(
    patchAction,
    'RTK Query needs the middleware',
    `When a thunk dispatches an action that has a patcher (${list}), middleware gets it unpatched, and may act on it although it would be rejected. Beside RTK Query, add \`.prepend(enhancer.middleware)\` to the middleware.`,
  )
}
const warnedOfThunks = /* @__PURE__ */ new WeakSet<PatchAction>()
