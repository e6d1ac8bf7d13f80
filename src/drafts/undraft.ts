import { isPlainObject } from '@reduxjs/toolkit'
import { readDraft } from './editDraft'
import { isDraftable } from './immerImports'
import { type Holder, fieldOf, isMapOrSet, ownKeys } from './fields'
import { isLiveDraft } from './isLiveDraft'
import { LARGE } from './shapes'

// Deeper objects wait in a list, so that no input overflows the stack.
const MAX_DEPTH = 500

// Large objects that held no draft. They are parts of the state, or what selectors made of it, and
// turn up in result after result. A small one is searched each time: a patcher may be refilling it.
const draftFree = /* @__PURE__ */ new WeakSet<object>()

/**
 * Replaces, in place, each draft inside `root` by what it stands for. immer does this for results,
 * but not for a rejection after a mutation, nor inside errors and class instances.
 */
export function undraft<T>(root: T): T {
  const seen = new Set<unknown>()
  const postponed: Holder[] = []
  let valuesMet = 0
  let draftsMet = 0

  const resolve = (value: unknown, depth: number, mayEnter = true): unknown => {
    valuesMet++
    if (isLiveDraft(value)) {
      draftsMet++
      return readDraft(value)
    }
    if (mayEnter && mayHoldDrafts(value) && !seen.has(value)) {
      seen.add(value)
      if (depth < MAX_DEPTH) search(value, depth + 1)
      else postponed.push(value)
    }
    return value
  }

  const search = (holder: Holder, depth: number): void => {
    const valuesBefore = valuesMet
    const draftsBefore = draftsMet
    if (isMapOrSet(holder)) {
      const entries = [...holder.entries()].map((entry) =>
        entry.map((part) => resolve(part, depth)),
      )
      if (draftsMet > draftsBefore) refill(holder, entries)
    }
    // What a class instance holds, such as a DOM node, may lead on to the whole application.
    const mayEnter = isDraftable(holder) || holder instanceof Error
    // The getters of an instance may throw, as those of a window can.
    const isInstance = !Array.isArray(holder) && !isPlainObject(holder)
    // Getters that have led too deep may be making new objects without end.
    const skipsGetters = isInstance || postponed.length > 0
    for (const key of ownKeys(holder)) {
      const value: unknown = skipsGetters ? fieldOf(holder, key) : holder[key]
      const resolved = resolve(value, depth, mayEnter)
      if (!Object.is(resolved, value)) holder[key] = resolved
    }
    if (draftsMet === draftsBefore && valuesMet - valuesBefore > LARGE) draftFree.add(holder)
  }

  const result = resolve(root, 0)
  for (const holder of postponed) search(holder, 0)
  return result as T
}

// A frozen object could not be mended, and skipping those keeps us out of the Toolkit's state.
function mayHoldDrafts(value: unknown): value is Holder {
  return (
    typeof value === 'object' &&
    !Object.isFrozen(value) &&
    !ArrayBuffer.isView(value) &&
    !draftFree.has(value as object)
  )
}

function refill(collection: Map<unknown, unknown> | Set<unknown>, entries: unknown[][]): void {
  collection.clear()
  for (const [key, value] of entries) {
    if (collection instanceof Map) collection.set(key, value)
    else collection.add(value)
  }
}
