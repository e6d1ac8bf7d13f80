import { assertFunction } from '../errors'
import type { Rule } from '../types/internal'
import { callPatcher } from './callPatcher'

export function createRule(definition: Omit<Rule, 'call'>): Rule {
  assertFunction(definition.patcher, definition.type ?? 'addMatcher')
  // `import` and `require` may each have an immer. A patcher needs that of the side which defined it.
  return { call: callPatcher, ...definition }
}
