import { isDraft, isDraftable } from '../../drafts/immerImports'
import { fieldOf, isMapOrSet, ownKeys } from '../../drafts/fields'
import { isLiveDraft } from '../../drafts/isLiveDraft'
import { LARGE } from '../../drafts/shapes'
import { fail } from '../../errors'

// Parts of the state turn up in result after result. What is frozen, or was found in a large
// result, is searched once.
const searched = /* @__PURE__ */ new WeakSet<object>()

/** Whether `value` is a draft whose recipe has ended. A Map or Set draft is taken to be one. */
function isDeadDraft(value: object): boolean {
  try {
    // immer does not revoke the draft of a Map or Set, so that can still be asked.
    return isMapOrSet(value) && isDraft(value)
  } catch {
    // Any other dead draft is a revoked proxy, at which even `instanceof` throws.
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
    if (isDeadDraft(value)) fail('Draft out of reach in', type)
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
