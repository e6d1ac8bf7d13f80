// Reads values. A part is an object that immer drafts.

/** An instance that immer leaves alone. It holds a cycle, for whoever looks into it. */
export class Money {
  constructor(cents) {
    this.cents = cents
    this.self = this
  }
}

export const isObject = (value) => typeof value === 'object' && value !== null
export const isPart = (value) =>
  isObject(value) && !(value instanceof Money || value instanceof Date)
const isCollection = (value) => Array.isArray(value) || value instanceof Map || value instanceof Set
export const isRecord = (value) => isPart(value) && !isCollection(value)

/** The members of a Set are keyed by their place. */
export function entriesOf(holder) {
  if (holder instanceof Map) return [...holder]
  if (holder instanceof Set) return [...[...holder].entries()]
  return Object.entries(holder)
}

/** The same, but no getter is run. */
export const storedIn = (holder) =>
  isCollection(holder)
    ? entriesOf(holder)
    : Object.keys(holder).map((key) => [key, Object.getOwnPropertyDescriptor(holder, key).value])

export function childOf(holder, key) {
  if (holder instanceof Map) return holder.get(key)
  return holder instanceof Set ? [...holder][key] : holder[key]
}

export function partsOf(root) {
  const parts = new Set([root])
  for (const part of parts) {
    for (const [, value] of storedIn(part)) if (isPart(value)) parts.add(value)
  }
  return parts
}

export function freezeAll(root) {
  partsOf(root).forEach(Object.freeze)
  return root
}
