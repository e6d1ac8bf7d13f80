// The shapes of a value that not every immer can cope with.
import { type Holder, type Read, fieldOf, isMapOrSet, valuesOf } from './fields'
import { isDraftable } from './immerImports'

/** The number of values, at all depths, from which an object is worth remembering. */
export const LARGE = 100

interface Shape {
  /** It is cyclic or deep, so an immer that recurses might overflow the stack. */
  overflows?: true
  /** A large part stands in several places, and an immer that recurses would walk it for each. */
  repeats?: true
  holdsMapOrSet?: true
}

/** Looks through the parts of `root` that it `enters`, and through each large one only once. */
export function shapeOf(
  root: object,
  maxDepth: number,
  enters: (value: unknown) => value is object,
): Shape {
  const shape: Shape = {}
  const ancestors: object[] = []
  const largeParts = new Set<object>()
  let valuesMet = 0
  let read: Read = (holder, key) => holder[key]

  const visit = (holder: object): void => {
    const valuesBefore = valuesMet
    ancestors.push(holder)
    const isTooDeep = ancestors.length > maxDepth
    if (isMapOrSet(holder)) shape.holdsMapOrSet = true
    // Not `.forEach`: each call through a native function would bring Hermes nearer to its limit.
    for (const value of valuesOf(holder, read)) {
      valuesMet++
      if (!enters(value)) continue
      if (largeParts.has(value)) shape.repeats = true
      else if (!isTooDeep && !ancestors.includes(value)) visit(value)
      else if (isWalked(value)) shape.overflows = true
    }
    // Getters that lead so deep may be making new objects without end, so no more are run.
    if (isTooDeep) read = fieldOf
    ancestors.pop()
    if (valuesMet - valuesBefore > LARGE) largeParts.add(holder)
  }
  visit(root)
  return shape
}

/** Whether immer would draft `value`. Its own test is slow for anything but a plain object. */
export function isPart(value: unknown): value is object {
  return typeof value === 'object' && (Array.isArray(value) || isDraftable(value))
}

/** Whether immer would look for drafts in `value`. It takes a frozen part to have none. */
export function isWalked(value: unknown): value is Holder {
  return isPart(value) && !Object.isFrozen(value)
}
