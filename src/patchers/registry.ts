import { observeGlobalRegistry } from '../devChecks/observeDefinitions'
import type { Registry, Rule } from '../types/internal'
import type { DefinitionObserver } from '../types/observers'

export function createRegistry(observer?: DefinitionObserver): Registry {
  // Keyed by creator, so that a creator we don't own is patched without being altered.
  const rules = new WeakMap<object, Rule>()
  // An action carries only its type. This holds the newest creator strongly: a reducer keeps only
  // the type string, and a patcher must not vanish when the collector runs.
  const creators = new Map<string, object>()

  const registry: Registry = {
    add(type, creator, rule) {
      if (process.env.NODE_ENV !== 'production') observer?.defined(rule, registry)
      rules.delete(creators.get(type) as object)
      creators.set(type, creator)
      rules.set(creator, rule)
      registry.version++
    },
    find: (type) => rules.get(creators.get(type) as object),
    creators,
    version: 0,
  }
  return registry
}

export const globalRegistry = /* @__PURE__ */ createRegistry(
  process.env.NODE_ENV !== 'production' ? /* @__PURE__ */ observeGlobalRegistry() : undefined,
)
