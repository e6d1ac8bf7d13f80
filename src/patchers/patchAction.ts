import { isPlainObject } from '@reduxjs/toolkit'
import { copyAction } from '../actions/copyAction'
import { isPatched, mark } from '../actions/mark'
import { isRejection, standInFor } from '../actions/rejection'
import { isDraft } from '../drafts/immerImports'
import { undraft } from '../drafts/undraft'
import type { PatchEnhancerOptions } from '../types/enhancer'
import type { PatchAction } from '../types/internal'
import type { EnhancerObserver } from '../types/observers'
import type { FindRules } from './findRules'
import { runRules } from './runRules'

/** Makes an enhancer's function that runs an action's rules, and marks the result. */
export function createPatchAction(
  findRules: FindRules,
  { sanitizeRejected }: PatchEnhancerOptions,
  observer?: EnhancerObserver,
): PatchAction {
  return (action, getState) => {
    if (typeof action?.type !== 'string') return action
    const rules = findRules(action.type)
    if (process.env.NODE_ENV !== 'production') observer?.found(action, rules, getState)
    if (!rules.length || !isPlainObject(action) || isPatched(action)) return action

    // The app's own draft dies with its recipe, and may be of an immer that ours misreads.
    const input = isDraft(action.payload) ? undraft(copyAction(action)) : action

    const result = runRules(rules, input, getState, observer)
    if (isRejection(result))
      return standInFor(sanitizeRejected ? sanitizeRejected(input) : input, result)
    return result === input ? action : mark(result)
  }
}
