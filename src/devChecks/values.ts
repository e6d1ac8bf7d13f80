// Questions that the checks ask of users' values.

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null
}

export function isPromise(value: unknown): boolean {
  return isObject(value) && typeof value.then === 'function'
}

/** Whether `copy` has all the data of `value`, as far as JSON and a short look can tell. */
export function holdsAllOf(copy: unknown, value: unknown): boolean {
  let budget = 1000
  const holds = (left: unknown, right: unknown): boolean => {
    if (Object.is(left, right) || budget-- < 0) return true
    if (right instanceof Date) return holds(left, right.toJSON())
    if (!isObject(left) || !isObject(right)) return left === right
    return Object.keys(right).every((key) => holds(left[key], right[key]))
  }
  return holds(copy, value)
}
