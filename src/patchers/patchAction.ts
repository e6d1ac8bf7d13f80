import { isPlainObject } from '@reduxjs/toolkit'
import { isPatched, mark } from '../actions/mark'
import { actionRejected, isRejection } from '../actions/rejection'
import { warnIfRequestStranded, warnIfSlow } from '../devChecks/patchers'
import type { GetState, LooseAction, PatchAction, Rule } from '../types/internal'
import type { Rejection } from '../types/rejection'
import type { FindRules } from './findRules'
import { running } from './running'

/** Makes an enhancer's function that runs an action's rules, and marks the result. */
export function createPatchAction(findRules: FindRules): PatchAction {
  const patchAction: PatchAction = (value, getState) => {
    const action = value as LooseAction
    if (typeof action?.type !== 'string') return value
    const rules = findRules(action.type)
    if (!rules.length || !isPlainObject(action) || isPatched(action)) return value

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
