// Checks of single patchers and matchers.
import { isRejection, unusedRejections } from '../actions/rejection'
import { fail } from '../errors'
import type { LooseAction, LoosePatcher, Matcher, Rule } from '../types/internal'
import { tracing } from './steps'
import { isObject, isPromise } from './values'
import { warnOnce } from './warnOnce'

/** Gives the rule again, with the checks of its patcher. `registeredAs` names a nameless one. */
export function watchRule(rule: Rule, patcher: LoosePatcher, registeredAs: string): Rule {
  return (action, getState) => {
    // A patcher may run others, through `.patch`. Their rejections are not its own.
    const outer = unusedRejections.count
    unusedRejections.count = 0
    try {
      const result = rule(action, getState)
      tracing.steps?.push({ name: patcher.name || registeredAs, before: action, after: result })
      if (isRejection(result)) return result
      if (unusedRejections.count) warnRejectionDropped(patcher, action.type)
      warnIfPromiseLost(patcher, action, result)
      return result
    } finally {
      unusedRejections.count = outer
    }
  }
}

// `const denied = rejectAction()`, as written or compiled: it is kept for a case that may not come.
const KEEPS_REJECTION = /[^=!<>]=\s*(\(0,\s*)?[\w$.]*rejectAction\b/

function warnRejectionDropped(patcher: LoosePatcher, type: string): void {
  if (KEEPS_REJECTION.test(String(patcher))) return
  warnOnce(
    patcher,
    'A rejection was not returned',
    `A patcher of "${type}" called \`rejectAction\` but did not return its result, so the action was accepted. Write \`return rejectAction(…)\`.`,
  )
}

function warnIfPromiseLost(patcher: LoosePatcher, before: LooseAction, after: LooseAction): void {
  if (!isPromise(before.payload)) return
  // Some middleware takes it from `payload.promise`, or from another field of the action.
  const places = Object.values(after).concat(
    isObject(after.payload) ? Object.values(after.payload) : [],
  )
  if (places.some(isPromise)) return
  warnOnce(
    patcher,
    'A promise was lost',
    `The payload of "${before.type}" was a promise, and its patcher replaced it, so the response is lost. Leave a promise alone, with \`if (payload instanceof Promise) return\`, and patch the action that carries its value.`,
  )
}

/** Gives the matcher again, as one that throws if it turns out to be a creator, or async. */
export function watchMatcher(matches: Matcher): Matcher {
  return (action) => {
    const verdict = matches(action)
    const isAction = isObject(verdict) && typeof verdict.type === 'string'
    const isSuspect = isAction || isPromise(verdict) || typeof verdict === 'function'
    // A matcher may well return what it looked up. A creator makes something new each time.
    if (isSuspect && matches(action) !== verdict)
      fail('Not a matcher', matches.name || 'addMatcher')
    return verdict
  }
}
