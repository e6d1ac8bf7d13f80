import { enableMapSet } from '../drafts/immerImports'
import { undraft } from '../drafts/undraft'
import { assertFunction, fail } from '../errors'
import { buildStoreRules } from '../patchers/builder'
import { createDefiner } from '../patchers/creators'
import { createPatchAction } from '../patchers/patchAction'
import { createRegistry } from '../patchers/registry'
import { createActionRule, createPayloadRule } from '../patchers/rule'
import type { PatchEnhancer, PatchEnhancerOptions } from '../types/enhancer'
import type { LooseAction } from '../types/internal'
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
  if (process.env.NODE_ENV !== 'production') {
    if (typeof options !== 'object') fail('Bad set-up', 'createPatchEnhancer')
  }
  for (const name of ['patchers', 'onPatch', 'sanitizeRejected'] as const) {
    if (options[name]) assertFunction(options[name], name)
  }
  enableMapSet()

  const scoped = createRegistry()
  const patchAction = createPatchAction(scoped, buildStoreRules(scoped, options.patchers), options)

  return Object.assign(createWiring(patchAction, options), {
    // A rule may pass actions that are nested in its draft.
    patch: (action: LooseAction, state: unknown): unknown =>
      patchAction(undraft(action), () => state),
    createPatchedAction: createDefiner(scoped, createActionRule),
    createPatchedPayloadAction: createDefiner(scoped, createPayloadRule),
  })
}
