import { isDraft, isDraftable } from '../../drafts/immerImports'
import { fieldOf, isMapOrSet, ownKeys } from '../../drafts/fields'
import { isLiveDraft } from '../../drafts/isLiveDraft'
import { LARGE } from '../../drafts/shapes'
import { fail } from '../../errors'

// Parts of the state turn up in result after result. What is frozen, or was found in a large
// result, is searched once.
const searched = /* @__PURE__ */ new WeakSet<object>()

function isFinishedDraft(value: object): boolean {
  try {
    // A finished Map or Set draft still answers. Any other is a revoked proxy, which throws.
    return isMapOrSet(value) && isDraft(value)
  } catch {
    return true
  }
}

/**
 * Throws if the parts of `result` that the patcher made still hold a draft. They are found by
 * comparing with `input`, so the search does not grow with what the patcher left alone.
 */
export function assertNoDraftEscaped(result: unknown, input: unknown, type: unknown): void {
  const queue = new Map<object, unknown>()
  let valuesMet = 0
  const visit = (value: unknown, before: unknown, holder?: object): void => {
    valuesMet++
    if (typeof value !== 'object' || !value || value === before || queue.has(value)) return
    if (isFinishedDraft(value)) fail('Draft out of reach in', type)
    // Instances that hold instances, such as DOM nodes, lead on to the whole application.
    const wandering = holder && !isDraftable(holder) && !isDraftable(value)
    if (wandering || searched.has(value) || ArrayBuffer.isView(value) || isLiveDraft(value)) return
    queue.set(value, before)
  }

  visit(result, input)
  for (const [holder, before] of queue) {
    if (isMapOrSet(holder)) {
      const old = isMapOrSet(before) ? before : undefined
      for (const [key, value] of holder.entries()) {
        if (!old?.has(key)) visit(key, undefined)
        if (holder instanceof Map) visit(value, old instanceof Map ? old.get(key) : undefined)
      }
    }
    for (const key of ownKeys(holder)) {
      visit(fieldOf(holder, key), fieldOf(before, key), holder)
    }
  }
  for (const holder of queue.keys()) {
    if (valuesMet > LARGE || Object.isFrozen(holder)) searched.add(holder)
  }
}
