import { isDraftable } from './immerImports'
import { ownKeys } from './ownKeys'

/** A deep copy, read as an app would read it. Unlike `current`, it suits a draft of any immer. */
export function copyDraft<T>(value: T): T
export function copyDraft(value: unknown): unknown {
  if (!isDraftable(value)) return value
  if (Array.isArray(value)) return value.map<unknown>(copyDraft)
  if (value instanceof Map) return new Map(copyDraft([...value]))
  if (value instanceof Set) return new Set(copyDraft([...value]))
  const copy: Record<PropertyKey, unknown> = {
    __proto__: Object.getPrototypeOf(value),
    ...(value as object),
  }
  for (const key of ownKeys(copy)) copy[key] = copyDraft(copy[key])
  return copy
}
