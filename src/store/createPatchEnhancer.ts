import { observeEnhancer } from '../devChecks/observeEnhancer'
import { enableMapSet } from '../drafts/immerImports'
import { undraft } from '../drafts/undraft'
import { assertFunction, fail } from '../errors'
import { createDefiner } from '../patchers/creators'
import { createRuleFinder } from '../patchers/findRules'
import { createInjector } from '../patchers/injectPatchers'
import { createPatchAction } from '../patchers/patchAction'
import { createRegistry, globalRegistry } from '../patchers/registry'
import type { PatchEnhancer, PatchEnhancerOptions } from '../types/enhancer'
import type { LooseAction, StoreRules } from '../types/internal'
import type { EnhancerObserver } from '../types/observers'
import { Route } from '../types/route'
import { createWiring } from './wiring'

/**
 * Makes the store enhancer that runs patchers. It may serve any number of stores. If listeners,
 * sagas, epics or RTK Query dispatch in your app, also prepend its `.middleware`.
 *
 * @example
 * const store = configureStore({
 *   reducer,
 *   enhancers: (getDefault) => getDefault().prepend(createPatchEnhancer()),
 * })
 */
export function createPatchEnhancer<State = unknown>(
  options?: PatchEnhancerOptions<State>,
): PatchEnhancer<State>
export function createPatchEnhancer(options: PatchEnhancerOptions = {}): unknown {
  if (options === null) fail('Bad set-up', 'createPatchEnhancer')
  const observer: EnhancerObserver | undefined =
    process.env.NODE_ENV !== 'production'
      ? observeEnhancer(options, globalRegistry, () => ({ scoped, storeRules }))
      : undefined
  for (const name of ['patchers', 'onPatch', 'sanitizeRejected'] as const) {
    if (options[name]) assertFunction(options[name], name)
  }
  enableMapSet()

  const scoped = createRegistry(observer)
  const storeRules: StoreRules = new Map()
  const finder = createRuleFinder(scoped, storeRules)
  const patchAction = createPatchAction(finder.find, options, observer)

  return Object.assign(createWiring(patchAction, options, observer), {
    injectPatchers: createInjector(storeRules, options.patchers, finder.clear, observer),
    // A rule may pass actions that are nested in its draft.
    patch: (action: LooseAction, state: unknown): unknown =>
      patchAction(undraft(action), () => state, Route.Dispatch),
    createPatchedAction: createDefiner(scoped, { takesPayload: false }),
    createPatchedPayloadAction: createDefiner(scoped, { takesPayload: true }),
  })
}
