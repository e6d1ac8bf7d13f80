import { createPatchEnhancer } from './createPatchEnhancer'
import type { PatchActionMiddleware, PatchEnhancerOptions } from '../types/enhancer'

/**
 * The enhancer's middleware on its own, for code written for redux-patch-action-middleware. Nothing
 * guards the reducer, so prefer `createPatchEnhancer` in new code.
 *
 * @example
 * const patching = createPatchActionMiddleware<RootState>()
 * configureStore({ reducer, middleware: (getDefault) => getDefault().prepend(patching.middleware) })
 */
export function createPatchActionMiddleware<State = unknown>(
  options?: PatchEnhancerOptions<State>,
): PatchActionMiddleware<State> {
  const enhancer = createPatchEnhancer(options)
  return Object.assign(enhancer.middleware, enhancer)
}
