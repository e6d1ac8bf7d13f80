import { isPlainObject } from '@reduxjs/toolkit'
import { copyAction } from '../actions/copyAction'
import { isPatched, mark } from '../actions/mark'
import { isRejection, standInFor } from '../actions/rejection'
import { isDraft } from '../drafts/immerImports'
import { undraft } from '../drafts/undraft'
import type { PatchEnhancerOptions } from '../types/enhancer'
import type { PatchAction, Rule } from '../types/internal'
import type { EnhancerObserver } from '../types/observers'
import { Route } from '../types/route'
import type { FindRules } from './findRules'
import { runRules } from './runRules'

/** Makes an enhancer's function that runs an action's rules, and marks the result if an ordinary one ran. */
export function createPatchAction(
  findRules: FindRules,
  { sanitizeRejected }: PatchEnhancerOptions,
  observer?: EnhancerObserver,
): PatchAction {
  return (action, getState, route) => {
    if (typeof action?.type !== 'string') return action
    const rules = findRules(action.type)
    if (process.env.NODE_ENV !== 'production') observer?.found(action, rules, getState)
    const wasPatched = isPatched(action)
    const due = rulesDue(rules, wasPatched, route)
    if (!due.length || !isPlainObject(action)) return action

    // The app's own draft dies with its recipe, and may be of an immer that ours misreads.
    const input = isDraft(action.payload) ? undraft(copyAction(action)) : action

    const runObserver =
      process.env.NODE_ENV !== 'production'
        ? observer?.observeRun(input, getState, route)
        : undefined
    const { result, needsMark } = runRules(due, input, getState, runObserver)
    if (isRejection(result))
      return standInFor(sanitizeRejected ? sanitizeRejected(input) : input, result)
    if (result === input) return action
    // A rule for every dispatch may have changed the payload of a patched action, or replaced its `meta`.
    return needsMark || wasPatched ? mark(result) : result
  }
}

/** An ordinary rule runs unless the action is patched, and one for every dispatch unless it was only handed on. */
function rulesDue(rules: Rule[], wasPatched: boolean, route: Route): Rule[] {
  if (wasPatched) rules = rules.filter((rule) => rule.everyDispatch)
  if (route === Route.HandedOn) rules = rules.filter((rule) => !rule.everyDispatch)
  return rules
}
