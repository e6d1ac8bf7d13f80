import type { LooseAction } from './types/internal'

/** A shallow copy of `result`, with the type and the non-enumerable properties of `action`. */
export function copyAction(action: LooseAction, result: object): LooseAction {
  const { type, payload } = action
  // `Reflect.ownKeys` takes twice as long as these two together.
  const names = Object.getOwnPropertyNames(action)
  const symbols = Object.getOwnPropertySymbols(action)
  // Most actions are just this, and the cheapest copy is a literal with room for the mark.
  if (result === action && !symbols.length && names.length === 2 && names[1] === 'payload') {
    return { type, payload, meta: undefined }
  }

  // V8 adds properties, such as the mark, slowly to a literal that starts with a spread.
  const copy = { type, ...result }
  copy.type = type
  // A spread drops non-enumerable properties, and redux-saga schedules by one.
  for (const key of [...names, ...symbols]) {
    if (Object.hasOwn(copy, key)) continue
    const descriptor = Object.getOwnPropertyDescriptor(action, key) as PropertyDescriptor
    if (!descriptor.enumerable) Object.defineProperty(copy, key, descriptor)
  }
  return copy
}
