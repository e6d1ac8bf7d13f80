import { type Holder, ownKeys } from './fields'
import { isWalked } from './shapes'

/** What `current` gives, but for a draft of any immer. Parts that its recipe left alone are shared. */
export function copyDraft<T>(value: T): T
export function copyDraft(value: unknown): unknown {
  if (!isWalked(value)) return value
  if (value instanceof Map) return new Map(copyDraft([...value]))
  if (value instanceof Set) return new Set(copyDraft([...value]))
  const copy = Object.defineProperties(
    Array.isArray(value) ? [] : { __proto__: Object.getPrototypeOf(value) as unknown },
    Object.getOwnPropertyDescriptors(value),
  ) as Holder
  for (const key of ownKeys(copy)) {
    // The descriptors gave such a part as it is, where a read gives a new draft.
    if (copy[key] === value[key]) Reflect.set(copy, key, copyDraft(copy[key]))
  }
  return copy
}
