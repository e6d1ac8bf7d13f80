import { toMatcher, typeOf, type Candidate } from '../actions/actionType'
import type { PatchersBuilder } from '../types/builder'
import type { LoosePatcher, Rule } from '../types/internal'
import type { RuleOptions } from '../types/patchers'
import { createRule } from './rule'

/** Makes a builder, which checks each rule and hands it to `add`. */
export function createBuilder(add: (rule: Rule) => void): PatchersBuilder {
  const addRule = (
    target: Pick<Rule, 'type' | 'matches'>,
    patcher: LoosePatcher,
    options?: RuleOptions,
  ): unknown => {
    add(createRule({ ...target, patcher, options, everyDispatch: options?.everyDispatch }))
    return builder
  }
  const builder = {
    addCase: (target: unknown, patcher: LoosePatcher, options?: RuleOptions) =>
      addRule({ type: typeOf(target) }, patcher, options),
    addMatcher: (matcher: Candidate, patcher: LoosePatcher, options?: RuleOptions) =>
      addRule({ matches: toMatcher(matcher) }, patcher, options),
  }
  return builder as PatchersBuilder
}
