import { warnIfReserved } from '../devChecks/definitions'
import { assertFunction } from '../errors'
import type { PatchersBuilder } from '../types/builder'
import type { LooseAction, LoosePatcher, Rule } from '../types/internal'
import type { PatcherOptions } from '../types/patchers'
import { typeOf } from './actionType'
import { createActionRule } from './rule'

type Matcher = (action: LooseAction) => unknown

/** What the `patchers` option added, each in the order given. */
export interface StoreRules {
  cases: Map<string, Rule[]>
  matchers: Rule[]
}

/** Runs the `patchers` option. */
export function buildStoreRules(patchers?: (builder: PatchersBuilder) => void): StoreRules {
  const cases = new Map<string, Rule[]>()
  const matchers: Rule[] = []
  const builder = {
    addCase(target: unknown, patcher: LoosePatcher, options?: PatcherOptions): unknown {
      const type = typeOf(target)
      assertFunction(patcher, type)
      if (process.env.NODE_ENV !== 'production') warnIfReserved(patcher, type)
      cases.set(type, [...(cases.get(type) ?? []), createActionRule(patcher, options)])
      return builder
    },
    addMatcher(
      matcher: (Matcher & { match?: Matcher }) | undefined,
      patcher: LoosePatcher,
      options?: PatcherOptions,
    ): unknown {
      // Called as a matcher, an action creator would return an action, and so match everything.
      const matches = ((typeof matcher !== 'string' && matcher?.match) || matcher) as Matcher
      assertFunction(matches, 'addMatcher')
      assertFunction(patcher, 'addMatcher')
      const rule = createActionRule(patcher, options)
      // A matcher tests the action that its patcher would get, so what it narrowed to holds.
      matchers.push((action, getState) => (matches(action) ? rule(action, getState) : action))
      return builder
    },
  }
  patchers?.(builder as PatchersBuilder)
  return { cases, matchers }
}
