// Before version 11, immer finishes an edit by recursing through each unfrozen part beside it, once
// for every path to that part. But it stops at a draft that was not changed. So a part that the
// edit left alone can be fenced off, by making a draft of it.
import { type Holder, isMapOrSet, ownKeys } from './fields'
import { draftIfLeftAlone } from './leftAlone'
import { isWalked, shapeOf } from './shapes'

// On Hermes, immer 10 overflows the stack at fewer than 200 levels.
const MAX_DEPTH = 100

/** Spares immer the fields of `base` that the edit left alone, and any walk that it would not finish. */
export function fenceOff(draft: Holder, base: Holder): void {
  // Most lists are only read, and a draft of each row would be wasted.
  const unfenced = Array.isArray(base) || isMapOrSet(base) ? base : fenceTopFields(draft, base)
  const { overflows, repeats } = shapeOf(unfenced, MAX_DEPTH, isWalked)
  if (overflows || repeats) fenceAtAllDepths(draft)
}

/** Gives the parts of `base` that stay unfenced, because the edit has read or replaced them. */
function fenceTopFields(draft: Holder, base: Holder): unknown[] {
  const unfenced: unknown[] = []
  for (const key of ownKeys(base)) {
    if (!isWalked(base[key])) continue
    const isFenced = draftIfLeftAlone(draft, key)
    if (!isFenced) unfenced.push(base[key])
  }
  return unfenced
}

function fenceAtAllDepths(draft: Holder): void {
  // What the edit read or assigned. Any of it may be a changed draft, or hold one.
  const opened = new Set([draft])
  const open = (value: unknown): void => {
    if (isWalked(value)) opened.add(value)
  }
  for (const holder of opened) {
    if (isMapOrSet(holder)) {
      // A Map or Set drafts all that it hands out, so going on into another might never end.
      for (const value of holder.values()) if (!isMapOrSet(value)) open(value)
    } else {
      for (const key of ownKeys(holder)) {
        const isFenced = draftIfLeftAlone(holder, key)
        if (!isFenced) open(holder[key])
      }
    }
  }
}
