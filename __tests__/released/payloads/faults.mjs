// What can be wrong after a run. Each function gives the fault in words, or `undefined`.
import { entriesOf, isObject, partsOf, storedIn } from './parts.mjs'

const DRAFT_STATE = Symbol.for('immer-state')

/** The values must be equal along every path. Which parts they share does not count. */
export function faultIn(result, expected) {
  const compared = new Map()
  const pairs = [[result, expected]]
  while (pairs.length > 0) {
    const [got, wanted] = pairs.pop()
    if (!isObject(got) || !isObject(wanted)) {
      if (Object.is(got, wanted)) continue
      return 'a value differs'
    }
    if (compared.get(got)?.has(wanted)) continue
    compared.set(got, (compared.get(got) ?? new Set()).add(wanted))

    if (got[DRAFT_STATE]) return 'a draft is left'
    if (Object.getPrototypeOf(got) !== Object.getPrototypeOf(wanted)) return 'a class differs'
    if (got instanceof Date && +got !== +wanted) return 'a date differs'
    const [gotEntries, wantedEntries] = [got, wanted].map(entriesOf)
    if (gotEntries.length !== wantedEntries.length) return 'the keys differ'
    for (const [at, [key, child]] of gotEntries.entries()) {
      if (key !== wantedEntries[at][0]) return 'the keys differ'
      pairs.push([child, wantedEntries[at][1]])
    }
  }
}

/** Gives a function that tells what has since been done to the caller's objects. */
export function watch(root) {
  const before = [...partsOf(root)].map((part) => ({
    part,
    wasFrozen: Object.isFrozen(part),
    held: storedIn(part).flat(),
  }))
  return () => {
    for (const { part, wasFrozen, held } of before) {
      if (Object.isFrozen(part) !== wasFrozen) return "the caller's object is frozen"
      const holds = storedIn(part).flat()
      if (holds.length !== held.length || holds.some((each, at) => each !== held[at])) {
        return "the caller's object is changed"
      }
    }
  }
}
