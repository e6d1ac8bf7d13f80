import { assertFunction, createRule, typeOf, type Rule } from './rule'
import type { PatchersBuilder } from './types/builder'
import type { LooseAction, LoosePatcher } from './types/internal'
import type { PatcherOptions } from './types/patchers'

type Matcher = (action: LooseAction) => unknown
export type StoreRules = [cases: Map<string, Rule[]>, matchers: [Matcher, Rule][]]

/** Runs the `patchers` option, and gives the rules that it added. */
export function buildStoreRules<State>(
  patchers?: (builder: PatchersBuilder<State>) => void,
): StoreRules {
  const cases = new Map<string, Rule[]>()
  const matchers: [Matcher, Rule][] = []
  const builder = {
    addCase(target: unknown, patcher: LoosePatcher, options?: PatcherOptions): unknown {
      const type = typeOf(target)
      cases.set(type, [...(cases.get(type) ?? []), createRule(type, patcher, options)])
      return builder
    },
    addMatcher(
      matcher: (Matcher & { match?: Matcher }) | undefined,
      patcher: LoosePatcher,
      options?: PatcherOptions,
    ): unknown {
      // Called as a matcher, an action creator would return an action, and so match everything.
      const matches = (typeof matcher !== 'string' && matcher?.match) || matcher
      assertFunction(matches, 'addMatcher')
      matchers.push([matches as Matcher, createRule('addMatcher', patcher, options)])
      return builder
    },
  }
  patchers?.(builder as PatchersBuilder<State>)
  return [cases, matchers]
}
