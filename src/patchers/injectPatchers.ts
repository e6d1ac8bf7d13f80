import { assertFunction } from '../errors'
import type { PatchersBuilder } from '../types/builder'
import type { Rule, StoreRules } from '../types/internal'
import type { EnhancerObserver } from '../types/observers'
import { createBuilder } from './builder'

type Inject = (name: unknown, patchers: (builder: PatchersBuilder) => void) => () => void

/** Makes `injectPatchers`, which keeps its rules in `storeRules`. */
export function createInjector(
  storeRules: StoreRules,
  onChange: () => void,
  enhancerObserver?: EnhancerObserver,
): Inject {
  const observer = process.env.NODE_ENV !== 'production' ? enhancerObserver : undefined
  return (name, patchers) => {
    assertFunction(patchers, 'injectPatchers')
    observer?.injecting(name)
    const rules: Rule[] = []
    // An app may keep the builder, and add more later.
    const builder = createBuilder((rule) => {
      observer?.defined(rule)
      rules.push(rule)
      onChange()
    })
    // First, so that nothing changes if it throws.
    patchers(builder)
    storeRules.set(name, rules)
    onChange()

    return () => {
      if (storeRules.get(name) === rules) storeRules.delete(name)
      onChange()
    }
  }
}
