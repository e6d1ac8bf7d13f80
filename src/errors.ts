import { advice, type Problem } from './devChecks/advice'

/** Throws for a misuse. The problem and the action type are in every build, the advice is not. */
export function fail(problem: Problem, type: unknown, options?: ErrorOptions): never {
  let message = `[redux-patch-action-enhancer] ${problem}: "${String(type)}"`
  if (process.env.NODE_ENV !== 'production') message += `. ${advice(problem)}`
  throw new Error(message, options)
}
