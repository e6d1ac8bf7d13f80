// Finds the marks that reducers have stored, and tells what stands around one.
import { fieldOf, isMapOrSet } from '../../drafts/fields'
import type { LooseAction } from '../../types/internal'
import { firstEntriesOf, objectsIn } from '../objectsIn'
import { isObject } from '../values'

// Enough for any row, and little of a table.
const MAX_FIELDS = 100

export interface StoredMark {
  path: unknown[]
  /** The fields of the object that has the marked `meta`. */
  row: Map<unknown, unknown>
  /** Searches the row, and a level from it, for the action's type, as in `{ actionType, payload, meta }`. */
  hasTypeBeside: () => boolean
}

/**
 * Gives what holds a mark of the action's type outside a whole action, with its path. It gives
 * nothing if the action itself is queued in the state.
 */
export function findStoredMarks(state: unknown, action: LooseAction): Map<object, unknown[]> {
  if (!isObject(state)) return new Map()
  const isWholeAction = (value: object): boolean => hasField(value, 'type', action.type)
  const isStored = (value: object): boolean =>
    hasField(value, 'patched', action.type) && !isWholeAction(value)
  const { paths } = objectsIn(state, (value) => !isWholeAction(value))
  return new Map(paths.has(action) ? [] : [...paths].filter(([value]) => isStored(value)))
}

/** Makes a function that gives the mark at a path. Thousands may share a table, which it lists only once. */
export function readStoredMarks(state: unknown, type: string): (path: unknown[]) => StoredMark {
  const rowOf = onceForEach((holder) => new Map(firstEntriesOf(holder, MAX_FIELDS)))
  const holdsType = onceForEach((holder) =>
    firstEntriesOf(holder, MAX_FIELDS).some(([key, value]) => value === type && key !== 'patched'),
  )
  const fieldHoldsType = onceForEach((holder) =>
    [...rowOf(holder).values()].filter(isObject).some(holdsType),
  )

  return (path) => {
    const above = (levels: number): object =>
      path.slice(0, -levels).reduce(childOf, state) as object
    const hasTypeBeside = (): boolean =>
      path.includes(type) || holdsType(above(1)) || holdsType(above(2)) || fieldHoldsType(above(1))
    return { path, row: rowOf(above(1)), hasTypeBeside }
  }
}

function onceForEach<Result>(compute: (holder: object) => Result): (holder: object) => Result {
  const results = new Map<object, Result>()
  return (holder) => {
    if (!results.has(holder)) results.set(holder, compute(holder))
    return results.get(holder) as Result
  }
}

/** In a path, a Set's member stands for itself, and so may a Map's key. */
function childOf(holder: unknown, key: unknown): unknown {
  if (!isMapOrSet(holder)) return fieldOf(holder, key as PropertyKey)
  return isObject(key) || holder instanceof Set ? key : holder.get(key)
}

function hasField(value: object, key: string, expected: string): boolean {
  try {
    return fieldOf(value, key) === expected
  } catch {
    // Such as a revoked proxy, or the window of another origin.
    return false
  }
}
