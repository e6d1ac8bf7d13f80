import { fieldOf } from '../drafts/fields'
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
  const valuesOf = (holder: object): unknown[] =>
    Object.keys(holder).map((key) => fieldOf(holder, key))
  return ([] as unknown[]).concat(...holders.map(valuesOf))
}

/** A check runs no getter, for it may throw, or count its calls. */
export function hasGetter(holder: object, key: PropertyKey): boolean {
  return !!Object.getOwnPropertyDescriptor(holder, key)?.get
}

/** Whether `copy` has all the data of `value`, as far as JSON and a short look can tell. */
export function holdsAllOf(copy: unknown, value: unknown, budget = { left: 1000 }): boolean {
  if (Object.is(copy, value) || budget.left-- < 0) return true
  if (value instanceof Date) return holdsAllOf(copy, value.toJSON(), budget)
  if (!isObject(copy) || !isObject(value)) return copy === value
  return Object.keys(value).every(
    (key) =>
      hasGetter(value, key) || hasGetter(copy, key) || holdsAllOf(copy[key], value[key], budget),
  )
}
