import type { LooseAction } from '../types/internal'

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null
}

export function isPromise(value: unknown): value is PromiseLike<unknown> {
  return isObject(value) && 'then' in value && typeof value.then === 'function'
}

/** The values of an action, of its payload and of its `meta`. */
export function fieldsOf(action: LooseAction): unknown[] {
  const holders = [action, action.payload, action.meta].filter(isObject)
  return ([] as unknown[]).concat(...holders.map((holder) => Object.values(holder)))
}

/** Through the descriptor, so that a check runs none of the user's getters. */
export function fieldOf(holder: unknown, key: PropertyKey): unknown {
  return holder ? Object.getOwnPropertyDescriptor(holder, key)?.value : undefined
}
