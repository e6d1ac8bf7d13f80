import { isNeverPatched, isToolkitInternal } from '../actions/reservedTypes'
import type { Registry, Rule, StoreRules } from '../types/internal'
import { globalRegistry } from './registry'

/** Gives all the rules for an action type, in the order in which they run. */
export type FindRules = (type: string) => Rule[]

// An app that makes up action types as it goes must not fill the memory.
const MAX_TYPES = 10_000

interface RuleFinder {
  find: FindRules
  /** Forgets what was found, for `storeRules` have changed. */
  clear: () => void
}

export function createRuleFinder(scoped: Registry, storeRules: StoreRules): RuleFinder {
  const collect: FindRules = (type) => {
    const own = scoped.find(type) ?? globalRegistry.find(type) ?? []
    const all = ([] as Rule[]).concat(...storeRules.values())
    const cases = all.filter((rule) => rule.type === type)
    const matchers = isToolkitInternal(type) ? [] : all.filter((rule) => rule.matches)
    return isNeverPatched(type) ? [] : ([] as Rule[]).concat(own, cases, matchers)
  }

  // Each type's list is kept until a patcher comes or goes, so an action costs one look-up.
  const lists = new Map<string, Rule[]>()
  let listedVersion = 0
  const find: FindRules = (type) => {
    const version = scoped.version + globalRegistry.version
    if (version !== listedVersion || lists.size > MAX_TYPES) lists.clear()
    listedVersion = version

    let rules = lists.get(type)
    if (!rules) {
      rules = collect(type)
      lists.set(type, rules)
    }
    return rules
  }
  return { find, clear: () => lists.clear() }
}
