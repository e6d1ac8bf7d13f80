import { createAction } from '@reduxjs/toolkit'
import { typeOf } from '../actions/actionType'
import type { GlobalCreatePatchedAction, GlobalCreatePatchedPayloadAction } from '../types/creators'
import type { LoosePatcher, Registry, Rule } from '../types/internal'
import type { PatcherOptions } from '../types/patchers'
import { globalRegistry } from './registry'
import { createRule } from './rule'

type Definition = [typeOrCreator: string | object, patcher: LoosePatcher, options?: PatcherOptions]

/** Makes `createPatchedAction`, or `createPatchedPayloadAction`, whose public type is `Definer`. */
export function createDefiner<Definer>(
  registry: Registry,
  { takesPayload }: Pick<Rule, 'takesPayload'>,
): Definer {
  const define = (...args: Definition | []): object => {
    if (!args.length) return define
    const [target, patcher, options] = args
    const type = typeOf(target)
    const creator = typeof target === 'string' ? createAction(type) : target
    registry.add(type, creator, createRule({ type, patcher, options, creator, takesPayload }))
    return creator
  }
  define.withTypes = define
  return define as Definer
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
export const createPatchedAction = /* @__PURE__ */ createDefiner<GlobalCreatePatchedAction>(
  globalRegistry,
  { takesPayload: false },
)

/**
 * Registers a patcher for the payload, in every enhanced store, and returns the action creator.
 * `createPatchedPayloadAction<RootState>()` gives the same function with the state type fixed.
 *
 * @example
 * const addToCart = createPatchedPayloadAction('cart/add', (line: Line, state: RootState) => {
 *   line.qty = Math.min(line.qty, state.stock[line.id] ?? 0)
 * })
 */
export const createPatchedPayloadAction =
  /* @__PURE__ */ createDefiner<GlobalCreatePatchedPayloadAction>(globalRegistry, {
    takesPayload: true,
  })
