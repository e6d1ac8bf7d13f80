import { warnRedefined } from '../devChecks/definitions'
import type { Rule } from '../types/internal'

export interface Registry {
  add: (type: string, creator: object, rule: Rule) => void
  find: (type: string) => Rule | undefined
  /** Grows with each new patcher, so that what was found earlier can be told to be out of date. */
  version: number
  /** Development only. */
  types?: () => string[]
}

export function createRegistry(): Registry {
  // Keyed by creator, so that a creator we don't own is patched without being altered.
  const rules = new WeakMap<object, Rule>()
  // An action carries only its type. This holds the newest creator strongly: a reducer keeps only
  // the type string, and a patcher must not vanish when the collector runs.
  const creators = new Map<string, object>()

  const registry: Registry = {
    add(type, creator, rule) {
      if (process.env.NODE_ENV !== 'production' && creators.has(type)) warnRedefined(registry, type)
      rules.delete(creators.get(type) as object)
      creators.set(type, creator)
      rules.set(creator, rule)
      registry.version++
    },
    find: (type) => rules.get(creators.get(type) as object),
    version: 0,
  }
  if (process.env.NODE_ENV !== 'production') registry.types = () => [...creators.keys()]
  return registry
}

export const globalRegistry = /* @__PURE__ */ createRegistry()
