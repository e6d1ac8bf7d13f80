// Ways to read what an object holds.

export type Holder = Record<PropertyKey, unknown>
export type Read = (holder: Holder, key: PropertyKey) => unknown

/** The same as `Reflect.ownKeys`, which takes V8 twice as long. */
export function ownKeys(object: object): PropertyKey[] {
  const names = Object.getOwnPropertyNames(object)
  const symbols = Object.getOwnPropertySymbols(object)
  return symbols.length ? [...names, ...symbols] : names
}

/**
 * Reads a field through its descriptor, which runs no getter. On a draft that also makes no new
 * draft, so a part that nobody has read comes as it is.
 */
export function fieldOf(holder: unknown, key: PropertyKey): unknown {
  return Object.getOwnPropertyDescriptor(Object(holder), key)?.value
}

export function isMapOrSet(value: unknown): value is Map<unknown, unknown> | Set<unknown> {
  return value instanceof Map || value instanceof Set
}

/** The items of a collection, or else what `read` gives for each field. */
export function valuesOf(holder: object, read: Read): Iterable<unknown> {
  if (Array.isArray(holder)) return holder as unknown[]
  if (isMapOrSet(holder)) return holder.values()
  return ownKeys(holder).map((key) => read(holder as Holder, key))
}
