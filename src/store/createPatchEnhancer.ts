import { enableMapSet } from '../drafts/immerImports'
import { undraft } from '../drafts/undraft'
import { assertFunction, fail } from '../errors'
import { buildStoreRules } from '../patchers/builder'
import { createDefiner } from '../patchers/creators'
import { createPatchAction } from '../patchers/patchAction'
import { createRegistry } from '../patchers/registry'
import { createActionRule, createPayloadRule } from '../patchers/rule'
import type { PatchEnhancer, PatchEnhancerOptions } from '../types/enhancer'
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
  const { patchers, onPatch } = options
  if (process.env.NODE_ENV !== 'production') {
    if (typeof options !== 'object') fail('Bad set-up', 'createPatchEnhancer')
  }
  if (patchers) assertFunction(patchers, 'patchers')
  if (onPatch) assertFunction(onPatch, 'onPatch')
  enableMapSet()

  const scoped = createRegistry()
  const patchAction = createPatchAction(scoped, buildStoreRules(patchers))

  return Object.assign(createWiring(patchAction, options), {
    // A rule may pass actions that are nested in its draft.
    patch: (action: unknown, state: unknown): unknown => patchAction(undraft(action), () => state),
    createPatchedAction: createDefiner(scoped, createActionRule),
    createPatchedPayloadAction: createDefiner(scoped, createPayloadRule),
  })
}
