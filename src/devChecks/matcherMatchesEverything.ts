import type { LooseAction } from '../types/internal'
import { isObject, isPromise } from './values'

export function matcherMatchesEverything(action: LooseAction, answer: unknown): string | undefined {
  if (isPromise(answer)) {
    return 'A matcher answered with a promise, so it matches everything. It cannot be async: have it return a boolean.'
  }
  // A creator takes the action that it was asked about for its payload.
  if (!isObject(answer) || answer.payload !== action || typeof answer.type !== 'string') return
  return `A matcher answered with a new "${answer.type}" action, so it is an action creator, and matches everything. Write \`addCase('${answer.type}', …)\`.`
}
