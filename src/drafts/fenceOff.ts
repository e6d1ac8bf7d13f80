// Before version 11, immer finishes an edit by recursing through each unfrozen part beside it, once
// for every path to that part. But it stops at a draft that was not changed. So a part that the
// edit left alone can be fenced off, by making a draft of it.
import { type Holder, fieldOf, isMapOrSet, ownKeys } from './fields'
import { isWalked, shapeOf } from './shapes'

// On Hermes, immer 10 overflows the stack at fewer than 200 levels.
const MAX_DEPTH = 100

/** Spares immer the fields of `base` that the edit left alone, and any walk that it would not finish. */
export function fenceOff(draft: Holder, base: Holder): void {
  // Most lists are only read, and a draft of each row would be wasted.
  const unfenced =
    Array.isArray(base) || isMapOrSet(base)
      ? base
      : ownKeys(base).map((key) => isWalked(base[key]) && !tryToFence(draft, key) && base[key])
  const { overflows, repeats } = shapeOf(unfenced, MAX_DEPTH, isWalked)
  if (overflows || repeats) fenceAtAllDepths(draft)
}

function fenceAtAllDepths(draft: Holder): void {
  // What the edit read or assigned. Any of it may be a changed draft, or hold one.
  const opened = new Set([draft])
  for (const holder of opened) {
    // A Map or Set drafts all that it hands out, so going on into another might never end.
    const values = isMapOrSet(holder)
      ? [...holder.values()].filter((value) => !isMapOrSet(value))
      : ownKeys(holder).map((key) => !tryToFence(holder, key) && holder[key])
    for (const value of values) if (isWalked(value)) opened.add(value)
  }
}

/** Reads the field, and says whether that made a new draft. It does if the edit left the field alone. */
function tryToFence(holder: Holder, key: PropertyKey): boolean {
  return fieldOf(holder, key) !== holder[key]
}
