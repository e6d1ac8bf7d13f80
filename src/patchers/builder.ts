import { isLibraryInternal } from '../actions/reservedTypes'
import { warnIfReserved } from '../devChecks/definitions'
import { watchMatcher, watchRule } from '../devChecks/rules'
import { noteStoreRules } from '../devChecks/setUp'
import { assertFunction } from '../errors'
import type { PatchersBuilder } from '../types/builder'
import type { LoosePatcher, Rule } from '../types/internal'
import type { PatcherOptions } from '../types/patchers'
import { toMatcher, typeOf } from './actionType'
import { createActionRule } from './rule'

/** Gives an action type's rules from the `patchers` option: its cases, then the matchers. */
export type StoreRules = (type: string) => Rule[]

/** Runs the `patchers` option. */
export function buildStoreRules(patchers?: (builder: PatchersBuilder) => void): StoreRules {
  const cases = new Map<string, Rule[]>()
  const matchers: Rule[] = []
  const builder = {
    addCase(target: unknown, patcher: LoosePatcher, options?: PatcherOptions): unknown {
      const type = typeOf(target)
      assertFunction(patcher, type)
      const rules = cases.get(type) ?? []
      let rule = createActionRule(patcher, options)
      if (process.env.NODE_ENV !== 'production') {
        warnIfReserved(patcher, type)
        rule = watchRule(rule, patcher, `addCase #${rules.length + 1}`)
      }
      cases.set(type, [...rules, rule])
      return builder
    },
    addMatcher(matcher: unknown, patcher: LoosePatcher, options?: PatcherOptions): unknown {
      let matches = toMatcher(matcher)
      assertFunction(patcher, 'addMatcher')
      let rule = createActionRule(patcher, options)
      if (process.env.NODE_ENV !== 'production') {
        matches = watchMatcher(matches)
        rule = watchRule(rule, patcher, `addMatcher #${matchers.length + 1}`)
      }
      // A matcher tests the action that its patcher would get, so what it narrowed to holds.
      matchers.push((action, getState) => (matches(action) ? rule(action, getState) : action))
      return builder
    },
  }
  patchers?.(builder as PatchersBuilder)

  const storeRules: StoreRules = (type) => [
    ...(cases.get(type) ?? []),
    ...(isLibraryInternal(type) ? [] : matchers),
  ]
  if (process.env.NODE_ENV !== 'production') noteStoreRules(storeRules, { cases, matchers })
  return storeRules
}
