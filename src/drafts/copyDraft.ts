import { type Holder, fieldOf, ownKeys, valuesOf } from './fields'
import { isLiveDraft } from './isLiveDraft'
import { draftIfLeftAlone } from './leftAlone'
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
    const isLeftAlone = draftIfLeftAlone(value, key)
    // What a nested recipe left alone may be a draft of the outer recipe, or hold one.
    if (!isLeftAlone || leadsToDraft(copy[key])) Reflect.set(copy, key, copyDraft(copy[key]))
  }
  return copy
}

function leadsToDraft(root: unknown): boolean {
  const found = new Set([root])
  for (const value of found) {
    if (isLiveDraft(value)) return true
    if (isWalked(value)) for (const held of valuesOf(value, fieldOf)) found.add(held)
  }
  return false
}
