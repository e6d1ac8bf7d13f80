import { createAction } from '@reduxjs/toolkit'
import { page } from '../devChecks/copies'
import { warnIfReserved } from '../devChecks/definitions'
import { watchCreator } from '../devChecks/rawActions'
import { watchRule } from '../devChecks/rules'
import { assertFunction } from '../errors'
import type { GlobalCreatePatchedAction, GlobalCreatePatchedPayloadAction } from '../types/creators'
import type { LooseAction, LoosePatcher } from '../types/internal'
import type { PatcherOptions } from '../types/patchers'
import { typeOf } from './actionType'
import { globalRegistry, type Registry } from './registry'
import { createActionRule, createPayloadRule, type CreateRule } from './rule'

type Definition = [typeOrCreator: string | object, patcher: LoosePatcher, options?: PatcherOptions]

/** Makes `createPatchedAction`, or `createPatchedPayloadAction`, whose public type is `Definer`. */
export function createDefiner<Definer>(registry: Registry, createRule: CreateRule): Definer {
  const define = (...args: Definition | []): object => {
    if (!args.length) return define
    const [target, patcher, options] = args
    const type = typeOf(target)
    assertFunction(patcher, type)

    let creator: object = typeof target === 'string' ? createAction(type) : target
    let rule = createRule(patcher, options)
    if (process.env.NODE_ENV !== 'production') {
      warnIfReserved(patcher, type)
      const how =
        createRule === createActionRule ? 'createPatchedAction' : 'createPatchedPayloadAction'
      rule = watchRule(rule, patcher, how)
      if (creator !== target) creator = watchCreator(creator as () => LooseAction, registry)
      if (registry === globalRegistry) page().withPatchers.add(registry)
    }
    registry.add(type, creator, rule)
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
  createActionRule,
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
  /* @__PURE__ */ createDefiner<GlobalCreatePatchedPayloadAction>(globalRegistry, createPayloadRule)
