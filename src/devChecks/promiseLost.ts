import type { LooseAction } from '../types/internal'
import { fieldsOf, isPromise } from './values'

export function promiseLost(before: LooseAction, after: LooseAction): string | undefined {
  // Some middleware takes it from `payload.promise`, or from another field of the action.
  if (!isPromise(before.payload) || fieldsOf(after).some(isPromise)) return
  return `The payload of "${before.type}" was a promise, and its patcher replaced it, so the response is lost. Leave a promise alone, with \`if (payload instanceof Promise) return\`, and patch the action that carries its value.`
}
