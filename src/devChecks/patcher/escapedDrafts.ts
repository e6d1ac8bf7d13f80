import { isDraft, isDraftable } from '../../drafts/immerImports'
import { fieldOf, isMapOrSet, ownKeys } from '../../drafts/fields'
import { isLiveDraft } from '../../drafts/isLiveDraft'
import { LARGE } from '../../drafts/shapes'
import { fail } from '../../errors'
import { objectsIn } from '../objectsIn'

// Parts of the state turn up in result after result. What is frozen, or was found in a large
// result, is searched once.
const searched = /* @__PURE__ */ new WeakSet<object>()
// The same for the search inside instances, which is bounded, and so vouches for less.
const searchedInInstances = /* @__PURE__ */ new WeakSet<object>()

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
 * Gives the instances that it did not enter.
 */
export function assertNoDraftEscaped(result: unknown, input: unknown, type: unknown): object[] {
  const queue = new Map<object, unknown>()
  const innerInstances: object[] = []
  let valuesMet = 0
  const visit = (value: unknown, before: unknown, holder?: object): void => {
    valuesMet++
    if (typeof value !== 'object' || !value || value === before || queue.has(value)) return
    if (isDeadDraft(value)) fail('Draft out of reach in', type)
    if (searched.has(value) || ArrayBuffer.isView(value) || isLiveDraft(value)) return
    // Instances that hold instances, such as DOM nodes, lead on to the whole application.
    if (holder && !isDraftable(holder) && !isDraftable(value)) innerInstances.push(value)
    else queue.set(value, before)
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
  return innerInstances
}

/** It only warns: so deep in an instance, a dead draft may be one that the app keeps itself. */
export function deadDraftInInstance(type: string, innerInstances: object[]): string | undefined {
  if (!innerInstances.length) return
  const { paths, valuesMet } = objectsIn(innerInstances, (value) => !searchedInInstances.has(value))
  const objects = [...paths.keys()]
  if (valuesMet > LARGE) for (const value of objects) searchedInInstances.add(value)
  if (!objects.some(isDeadDraft)) return
  return `What a patcher made of "${type}" has a dead draft deep inside a class instance, such as an Immutable.js value, and reading that draft throws. Build the instance from \`current(draft)\`, as in \`List(current(action.rows))\`, or pass \`{ draft: false }\` and return the result.`
}
