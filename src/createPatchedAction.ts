import { createAction } from '@reduxjs/toolkit'
import { globalRegistry, type Registry } from './registry'
import { createRule, typeOf } from './rule'
import type { GlobalCreatePatchedAction, GlobalCreatePatchedPayloadAction } from './types/creators'
import type { LoosePatcher } from './types/internal'
import type { PatcherOptions } from './types/patchers'

/** Makes `createPatchedAction`, or `createPatchedPayloadAction`, for one registry. */
export function createDefiner(registry: Registry, onPayload?: boolean): unknown {
  const define = (...args: [string | object, LoosePatcher, PatcherOptions?] | []): object => {
    if (!args.length) return define
    const [target, patcher, options] = args
    const type = typeOf(target)
    const creator = typeof target === 'string' ? createAction(type) : target
    registry.add(type, creator, createRule(type, patcher, options, onPayload))
    return creator
  }
  return define
}

/**
 * Registers a patcher for the whole action, in every enhanced store, and returns the action
 * creator. `createPatchedAction<RootState>()` gives the same function with the state type fixed.
 *
 * @example
 * const addNote = createPatchedAction('notes/add', (action: PayloadAction<string>, state: RootState) => ({
 *   ...action,
 *   meta: { author: state.session.user },
 * }))
 */
export const createPatchedAction = /* @__PURE__ */ createDefiner(
  globalRegistry,
) as GlobalCreatePatchedAction

/**
 * Registers a patcher for the payload, in every enhanced store, and returns the action creator.
 * `createPatchedPayloadAction<RootState>()` gives the same function with the state type fixed.
 *
 * @example
 * const addToCart = createPatchedPayloadAction('cart/add', (line: Line, state: RootState) => {
 *   line.qty = Math.min(line.qty, state.stock[line.id] ?? 0)
 * })
 */
export const createPatchedPayloadAction = /* @__PURE__ */ createDefiner(
  globalRegistry,
  true,
) as GlobalCreatePatchedPayloadAction
