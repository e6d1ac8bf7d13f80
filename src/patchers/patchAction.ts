import { isPlainObject } from '@reduxjs/toolkit'
import { copyAction } from '../actions/copyAction'
import { isPatched, mark } from '../actions/mark'
import { actionRejected, isRejection } from '../actions/rejection'
import { warnIfPatcherInOtherCopy } from '../devChecks/copies'
import { watchPatching } from '../devChecks/patching'
import { stopWatching } from '../devChecks/rawActions'
import { noteEnhancer } from '../devChecks/setUp'
import { isDraft } from '../drafts/immerImports'
import { undraft } from '../drafts/undraft'
import type { PatchEnhancerOptions } from '../types/enhancer'
import type { GetState, LooseAction, PatchAction, Rule } from '../types/internal'
import type { Rejection } from '../types/rejection'
import type { StoreRules } from './builder'
import { createRuleFinder } from './findRules'
import { globalRegistry, type Registry } from './registry'
import { running } from './running'

/** Makes an enhancer's function that runs an action's rules, and marks the result. */
export function createPatchAction(
  scoped: Registry,
  storeRules: StoreRules,
  options: PatchEnhancerOptions,
): PatchAction {
  const findRules = createRuleFinder(scoped, storeRules)
  const { sanitizeRejected = (action: LooseAction) => action } = options

  const patchAction: PatchAction = (action, getState) => {
    if (process.env.NODE_ENV !== 'production') stopWatching(action)
    if (typeof action?.type !== 'string') return action
    if (process.env.NODE_ENV !== 'production') {
      warnIfPatcherInOtherCopy(patchAction, action, [scoped, globalRegistry])
    }
    const rules = findRules(action.type)
    if (!rules.length || !isPlainObject(action) || isPatched(action)) return action

    // The app's own draft dies with its recipe, and may be of an immer that ours misreads.
    const input = isDraft(action.payload) ? undraft(copyAction(action)) : action

    const result =
      process.env.NODE_ENV !== 'production'
        ? watchPatching(patchAction, options, input, () => runRules(rules, input, getState))
        : runRules(rules, input, getState)
    if (isRejection(result)) {
      return actionRejected({ action: sanitizeRejected(input), reason: result.reason })
    }
    return result === input ? action : mark(result)
  }

  if (process.env.NODE_ENV !== 'production') {
    noteEnhancer(patchAction, { storeRules, options, scoped, globalRegistry })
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
