import { isPlainObject } from '@reduxjs/toolkit'
import { warnIfRequestStranded, warnIfSlow } from './devChecks/patchers'
import { fail } from './errors'
import { isPatched, mark } from './mark'
import { globalRegistry, type Registry } from './registry'
import { actionRejected, isRejection } from './rejection'
import { RESERVED_TYPE, type Rule } from './rule'
import type { StoreRules } from './storeRules'
import type { GetState, LooseAction, PatchAction } from './types/internal'
import type { Rejection } from './types/rejection'

// The type whose patchers are on the call stack. It belongs to no store, and outlives no call.
let running: string | undefined

export function assertNotPatching(): void {
  if (running) fail('Dispatch from the patcher of', running)
}

/** Finds an action's patchers, runs them in order, and marks the result. */
export function createPatchAction(scoped: Registry, [cases, matchers]: StoreRules): PatchAction {
  const runStoreRules = (
    result: LooseAction | Rejection,
    getState: GetState,
    caseRules: Rule[] = [],
  ): LooseAction | Rejection => {
    for (const rule of caseRules) {
      if (!isRejection(result)) result = rule(result, getState())
    }
    // A matcher tests the action that its patcher would get, so what it narrowed to holds.
    for (const [matches, rule] of matchers) {
      if (!isRejection(result) && matches(result)) result = rule(result, getState())
    }
    return result
  }

  return (value, getState) => {
    const action = value as LooseAction
    const type = (value as LooseAction | undefined)?.type
    if (typeof type !== 'string') return value
    const own = scoped.find(type) ?? globalRegistry.find(type)
    const caseRules = cases.get(type)
    if (!own && !caseRules && !matchers.length) return value
    // The prototype and the `@` are tested first only for speed: they spare most actions two calls.
    if (
      (Object.getPrototypeOf(action) !== Object.prototype && !isPlainObject(action)) ||
      (type[0] === '@' && RESERVED_TYPE.test(type)) ||
      isPatched(action)
    )
      return value

    const outer = running
    const started = process.env.NODE_ENV !== 'production' ? Date.now() : 0
    running = type
    try {
      let result = own ? own(action, getState()) : action
      // Tested only for speed: most actions meet no store rule.
      if (caseRules || matchers.length) result = runStoreRules(result, getState, caseRules)
      if (process.env.NODE_ENV !== 'production') {
        warnIfSlow(scoped, type, started)
        if (isRejection(result)) warnIfRequestStranded(scoped, action)
      }
      if (isRejection(result)) return actionRejected({ action, reason: result.reason })
      return result === action ? value : mark(result)
    } finally {
      running = outer
    }
  }
}
