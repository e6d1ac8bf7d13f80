import { toMatcher, typeOf, type Candidate } from '../actions/actionType'
import type { PatchersBuilder } from '../types/builder'
import type { LoosePatcher, Rule } from '../types/internal'
import type { PatcherOptions } from '../types/patchers'
import { createRule } from './rule'

/** Makes a builder, which checks each rule and hands it to `add`. */
export function createBuilder(add: (rule: Rule) => void): PatchersBuilder {
  const builder = {
    addCase(target: unknown, patcher: LoosePatcher, options?: PatcherOptions): unknown {
      add(createRule({ type: typeOf(target), patcher, options }))
      return builder
    },
    addMatcher(matcher: Candidate, patcher: LoosePatcher, options?: PatcherOptions): unknown {
      add(createRule({ matches: toMatcher(matcher), patcher, options }))
      return builder
    },
  }
  return builder as PatchersBuilder
}
