// What users pass to say which actions they mean.
import { assertFunction, fail } from '../errors'
import type { Matcher } from '../types/internal'

export interface Candidate {
  type?: unknown
  match?: Matcher
  typePrefix?: string
  toString: () => string
}

/** The action type of a type or a creator. */
export function typeOf(target: unknown): string {
  const type = typeof target === 'function' ? typeOfCreator(target) : target
  if (!type || typeof type !== 'string') fail('Bad action type', type)
  return type
}

/** The test for a matcher, for anything with a `match`, or for a creator. */
export function toMatcher(target: Candidate): Matcher {
  // A string has a `match` too.
  const test: Candidate = (typeof target !== 'string' && target?.match) || target
  assertFunction(test, 'addMatcher')
  // Called as matchers, an async thunk and a creator would return something, and match everything.
  if (target.typePrefix) fail('Not a matcher', target.typePrefix)
  // A creator of redux-actions was assigned its `toString`. A test's, as from Sinon or lodash,
  // is not enumerable. A test that was assigned one passes for a creator, and must be wrapped.
  const type = Object.keys(test).includes('toString') ? typeOfCreator(test) : test.type
  return type ? (action) => action.type === type : (test as Matcher).bind(target)
}

function typeOfCreator(creator: Candidate): unknown {
  const hasOwnText = creator.toString !== Function.prototype.toString
  return creator.type ?? (hasOwnText ? String(creator) : undefined)
}
