import { warnRedefined } from './devChecks/definitions'
import type { Rule } from './rule'

export interface Registry {
  add: (type: string, creator: object, rule: Rule) => void
  find: (type: string) => Rule | undefined
}

export function createRegistry(): Registry {
  // Keyed by creator, so that a creator we don't own is patched without being altered.
  const rules = new WeakMap<object, Rule>()
  // An action carries only its type. This holds the newest creator strongly: a reducer keeps only
  // the type string, and a patcher must not vanish when the collector runs.
  const creators = new Map<string, object>()

  return {
    add(type, creator, rule) {
      const previous = creators.get(type)
      if (previous) {
        if (process.env.NODE_ENV !== 'production') warnRedefined(rules, type)
        rules.delete(previous)
      }
      creators.set(type, creator)
      rules.set(creator, rule)
    },
    find(type) {
      const creator = creators.get(type)
      return creator && rules.get(creator)
    },
  }
}

export const globalRegistry = /* @__PURE__ */ createRegistry()
