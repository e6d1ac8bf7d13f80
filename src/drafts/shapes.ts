// The shapes of a value that not every immer can draft.
import { isDraftable } from './immerImports'
import { ownKeys } from './ownKeys'

/** Whether a recursion through `value` might overflow the stack. Like immer, it skips frozen parts. */
export function isCyclicOrDeep(value: object, maxDepth: number, ancestors: object[] = []): boolean {
  if (ancestors.length > maxDepth || ancestors.includes(value)) return true
  ancestors.push(value)
  // Not `.some`: each call through a native function would bring Hermes nearer to its limit.
  for (const part of partsOf(value)) {
    if (!Object.isFrozen(part) && isCyclicOrDeep(part, maxDepth, ancestors)) return true
  }
  ancestors.pop()
  return false
}

export function holdsMapOrSet(root: object): boolean {
  const found = new Set([root])
  for (const value of found) {
    if (value instanceof Map || value instanceof Set) return true
    for (const part of partsOf(value)) found.add(part)
  }
  return false
}

/** The objects that immer would draft next. */
function partsOf(value: object): object[] {
  const parts: unknown[] =
    Array.isArray(value) || value instanceof Map || value instanceof Set
      ? [...value.values()]
      : ownKeys(value).map((key) => (value as Record<PropertyKey, unknown>)[key])
  return parts.filter(isDraftable) as object[]
}
