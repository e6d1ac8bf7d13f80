import { assertFunction } from '../errors'
import type { PatchersBuilder } from '../types/builder'
import type { Rule, StoreRules } from '../types/internal'
import type { EnhancerObserver } from '../types/observers'
import { createBuilder } from './builder'

type Patchers = (builder: PatchersBuilder) => void
type Inject = (name: unknown, patchers: Patchers) => () => void

/** What the rules of the `patchers` option are kept under. No feature's name can replace it. */
const PATCHERS_OPTION = /* @__PURE__ */ Symbol()

/** Makes `injectPatchers`, which keeps its rules in `storeRules`, after those of `first`. */
export function createInjector(
  storeRules: StoreRules,
  first: Patchers | undefined,
  onChange: () => void,
  enhancerObserver?: EnhancerObserver,
): Inject {
  const observer = process.env.NODE_ENV !== 'production' ? enhancerObserver : undefined

  const collect = (patchers: Patchers): Rule[] => {
    const rules: Rule[] = []
    // An app may keep the builder, and add more later.
    patchers(
      createBuilder((rule) => {
        observer?.defined(rule)
        rules.push(rule)
        onChange()
      }),
    )
    return rules
  }

  if (first) storeRules.set(PATCHERS_OPTION, collect(first))

  return (name, patchers) => {
    assertFunction(patchers, 'injectPatchers')
    observer?.injecting(name)
    // First, so that nothing changes if it throws.
    const rules = collect(patchers)
    storeRules.set(name, rules)
    onChange()

    return () => {
      if (storeRules.get(name) === rules) storeRules.delete(name)
      onChange()
    }
  }
}
