import { current, isDraft, isDraftable } from './immerImports'

/**
 * Replaces, in place, each draft inside `value` by what it stands for. immer does this for results,
 * but not for a rejection after a mutation, nor inside errors and class instances.
 */
export function undraft<T>(value: T): T {
  // A Set is iterated while it grows, so neither cycles nor depth are a problem.
  const holders = new Set<object>()
  const resolve = <V>(child: V, descend?: unknown): V => {
    if (isDraft(child)) return current(child as never)
    // Frozen objects cannot be mended, and skipping them keeps us out of the Toolkit's state.
    if (descend && !Object.isFrozen(child) && !ArrayBuffer.isView(child)) {
      holders.add(child as object)
    }
    return child
  }

  const result = resolve(value, true)
  for (const holder of holders as Set<Record<PropertyKey, unknown>>) {
    if (holder instanceof Map || holder instanceof Set) {
      const entries = [...holder.entries()] as unknown[][]
      const resolved = entries.map((entry) => entry.map((part) => resolve(part, true)))
      if (entries.flat().some(isDraft)) {
        holder.clear()
        for (const [key, child] of resolved) {
          if (holder instanceof Map) holder.set(key, child)
          else holder.add(child)
        }
      }
    }
    // What a class instance holds, such as a DOM node, may lead on to the whole application.
    const descend = isDraftable(holder) || holder instanceof Error
    for (const key of Reflect.ownKeys(holder)) {
      const child = holder[key]
      const resolved = resolve(child, descend)
      if (isDraft(child)) holder[key] = resolved
    }
  }
  return result
}
