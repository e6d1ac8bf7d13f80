import { isPlainObject } from '@reduxjs/toolkit'
import { copyAction } from '../actions/copyAction'
import { isPatched, mark } from '../actions/mark'
import { actionRejected, isRejection } from '../actions/rejection'
import { page, warnIfPatcherInOtherCopy } from '../devChecks/copies'
import { warnIfRequestStranded, warnIfSlow } from '../devChecks/patchers'
import { isDraft } from '../drafts/immerImports'
import { undraft } from '../drafts/undraft'
import type { GetState, LooseAction, PatchAction, Rule } from '../types/internal'
import type { Rejection } from '../types/rejection'
import type { StoreRules } from './builder'
import { createRuleFinder } from './findRules'
import { globalRegistry, type Registry } from './registry'
import { running } from './running'

/** Makes an enhancer's function that runs an action's rules, and marks the result. */
export function createPatchAction(scoped: Registry, storeRules: StoreRules): PatchAction {
  const findRules = createRuleFinder(scoped, storeRules)
  if (process.env.NODE_ENV !== 'production') page().withEnhancer.add(globalRegistry)

  const patchAction: PatchAction = (value, getState) => {
    let action = value as LooseAction
    if (typeof action?.type !== 'string') return value
    if (process.env.NODE_ENV !== 'production') {
      const hasPatcher = scoped.find(action.type) ?? globalRegistry.find(action.type)
      if (!hasPatcher && !isPatched(action)) warnIfPatcherInOtherCopy(patchAction, action)
    }
    const rules = findRules(action.type)
    if (!rules.length || !isPlainObject(action) || isPatched(action)) return value

    // The app's own draft dies with its recipe, and may be of an immer that ours misreads.
    if (isDraft(action.payload)) action = undraft(copyAction(action))

    const started = process.env.NODE_ENV !== 'production' ? Date.now() : 0
    const result = runRules(rules, action, getState)
    if (process.env.NODE_ENV !== 'production') {
      warnIfSlow(patchAction, action.type, started)
      if (isRejection(result)) warnIfRequestStranded(patchAction, action)
    }
    if (isRejection(result)) return actionRejected({ action, reason: result.reason })
    return result === action ? value : mark(result)
  }
  return patchAction
}

function runRules(rules: Rule[], action: LooseAction, getState: GetState): LooseAction | Rejection {
  const outer = running.type
  running.type = action.type
  try {
    for (const rule of rules) {
      const result = rule(action, getState)
      if (isRejection(result)) return result
      action = result
    }
    return action
  } finally {
    running.type = outer
  }
}
