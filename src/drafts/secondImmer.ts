// Drafting with the Toolkit's immer where it is not ours. We cannot configure that one.
import { isDraftable, toolkitProduce } from './immerImports'

// Before version 11 it recurses through all of an edited value, so a cycle overflows the stack.
const MAX_DEPTH = 500

/** False for what is cyclic or very deep, or holds a Map or Set that it has no support for. */
export function toolkitCanDraft(value: unknown, depth = 0): boolean {
  if (!isDraftable(value)) return true
  if (value instanceof Map || value instanceof Set) return toolkitHasMapSet()
  return (
    depth < MAX_DEPTH &&
    Object.values(value as object).every((child) => toolkitCanDraft(child, depth + 1))
  )
}

function toolkitHasMapSet(): boolean {
  try {
    // Not a bare Set: immer would throw before it is ready to clean up, and never freeze again.
    toolkitProduce([new Set()], ([_set]) => {})
    return true
  } catch {
    return false
  }
}

export function toolkitEdit(base: unknown, edit: (draft: unknown) => void): unknown {
  let result: unknown
  // A call that is nested in another freezes nothing.
  toolkitProduce({}, () => {
    result = toolkitProduce(base, edit)
  })
  return result
}
