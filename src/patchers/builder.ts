import { isLibraryInternal } from '../actions/reservedTypes'
import { warnIfReserved } from '../devChecks/definitions'
import { watchMatcher, watchRule } from '../devChecks/rules'
import { noteStoreRules } from '../devChecks/setUp'
import { assertFunction } from '../errors'
import type { PatchersBuilder } from '../types/builder'
import type { LoosePatcher, Rule } from '../types/internal'
import type { PatcherOptions } from '../types/patchers'
import { toMatcher, typeOf, type Candidate } from './actionType'
import type { Registry } from './registry'
import { createActionRule } from './rule'

/** Gives an action type's rules from the `patchers` option: its cases, then the matchers. */
export type StoreRules = (type: string) => Rule[]

/** Runs the `patchers` option. An app may keep the builder, so each rule counts as a change of `scoped`. */
export function buildStoreRules(
  scoped: Registry,
  patchers?: (builder: PatchersBuilder) => void,
): StoreRules {
  const cases = new Map<string, Rule[]>()
  const matchers: Rule[] = []
  const builder = {
    addCase(target: unknown, patcher: LoosePatcher, options?: PatcherOptions): unknown {
      const type = typeOf(target)
      assertFunction(patcher, type)
      let rule = createActionRule(patcher, options)
      if (process.env.NODE_ENV !== 'production') {
        warnIfReserved(patcher, type)
        rule = watchRule(rule, patcher, `addCase #${(cases.get(type)?.length ?? 0) + 1}`)
      }
      cases.set(type, [...(cases.get(type) ?? []), rule])
      scoped.version++
      return builder
    },
    addMatcher(matcher: Candidate, patcher: LoosePatcher, options?: PatcherOptions): unknown {
      let matches = toMatcher(matcher)
      assertFunction(patcher, 'addMatcher')
      let rule = createActionRule(patcher, options)
      if (process.env.NODE_ENV !== 'production') {
        matches = watchMatcher(matches)
        rule = watchRule(rule, patcher, `addMatcher #${matchers.length + 1}`)
      }
      // A matcher tests the action that its patcher would get, so what it narrowed to holds.
      matchers.push((action, getState) => (matches(action) ? rule(action, getState) : action))
      scoped.version++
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
