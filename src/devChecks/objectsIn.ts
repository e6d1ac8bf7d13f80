// A bounded search of values that are not ours, and may lead on to the whole application.
import { fieldOf, isMapOrSet, ownKeys } from '../drafts/fields'
import { isObject } from './values'

const MAX_VALUES = 20_000
const MAX_DEPTH = 50

type Entry = [key: unknown, value: unknown]

/**
 * Gives the objects that `root` leads to through those that it `enters`, each with its path. Each
 * object leaves half of its share of the bound to those after it, so a huge one hides no neighbour.
 */
export function objectsIn(
  root: object,
  enters: (value: object) => boolean,
): { paths: Map<object, unknown[]>; valuesMet: number } {
  const paths = new Map<object, unknown[]>([[root, []]])
  let valuesMet = 0

  const search = (holder: object, path: unknown[], share: number): void => {
    if (share < 1 || path.length === MAX_DEPTH || !enters(holder)) return
    const end = valuesMet + share
    const found: object[] = []
    // The other half is for what these hold.
    for (const [key, value] of firstEntriesOf(holder, share / 2)) {
      valuesMet++
      if (!isObject(value) || paths.has(value)) continue
      paths.set(value, [...path, key])
      found.push(value)
    }
    for (const value of found) {
      const left = end - valuesMet
      search(value, paths.get(value) ?? [], value === found[found.length - 1] ? left : left / 2)
    }
  }
  search(root, [], MAX_VALUES)
  return { paths, valuesMet }
}

/** Runs no getter. */
export function firstEntriesOf(holder: object, count: number): Entry[] {
  const entries: Entry[] = []
  try {
    if (isMapOrSet(holder)) {
      for (const [key, value] of holder.entries()) {
        if (entries.length >= count) break
        // A key may be an object too.
        entries.push([key, key], [key, value])
      }
    } else if (!ArrayBuffer.isView(holder)) {
      for (const key of Array.isArray(holder) ? holder.keys() : ownKeys(holder)) {
        if (entries.length >= count) break
        entries.push([key, fieldOf(holder, key)])
      }
    }
  } catch {
    // A revoked proxy cannot be read, and another proxy may refuse.
  }
  return entries
}
