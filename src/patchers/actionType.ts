// What users pass to say which actions they mean.
import { assertFunction, fail } from '../errors'
import type { Matcher } from '../types/internal'

interface Candidate {
  type?: unknown
  match?: Matcher
  typePrefix?: string
}

/** The action type of a type or a creator. */
export function typeOf(target: unknown): string {
  const type = typeof target === 'function' ? typeOfCreator(target as Candidate) : target
  if (!type || typeof type !== 'string') fail('Bad action type', type)
  return type
}

/** The test for a matcher, for anything with a `match`, or for a creator. */
export function toMatcher(target: unknown): Matcher {
  const candidate = target as Candidate | undefined
  if (typeof target !== 'string' && candidate?.match) target = candidate.match
  assertFunction(target, 'addMatcher')
  // Called as matchers, an async thunk and a creator would return something, and match everything.
  if (candidate?.typePrefix) fail('Not a matcher', candidate.typePrefix)
  const type = typeOfCreator(target as Candidate)
  return type ? (action) => action.type === type : (target as Matcher)
}

// Those of redux-actions give their type by `toString`, where other functions give their source.
function typeOfCreator(creator: Candidate): unknown {
  const text = (creator as () => unknown).toString()
  return creator.type ?? (/=>|\{/.test(text) ? undefined : text)
}
