import { fieldOf } from '../../drafts/fields'
import type { LooseAction } from '../../types/internal'
import { fieldsOf, isPromise } from '../values'

export function matcherMatchesEverything(action: LooseAction, answer: unknown): string | undefined {
  // `(action) => action.promise` is a fair test.
  if (isPromise(answer) && !fieldsOf(action).includes(answer)) {
    return 'A matcher answered with a promise, which always counts as a match. It cannot be async: have it return a boolean.'
  }
  // A creator takes the action that it was asked about for its payload.
  const type = fieldOf(answer, 'type')
  if (typeof type !== 'string' || fieldOf(answer, 'payload') !== action) return
  return `A matcher answered with a new "${type}" action, so it is an action creator, and matches everything. Write \`addCase('${type}', …)\`.`
}
