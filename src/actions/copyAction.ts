import { ownKeys } from '../drafts/fields'
import type { LooseAction } from '../types/internal'

/** A shallow copy of `fields`, with the type and the non-enumerable properties of `action`. */
export function copyAction(action: LooseAction, fields: object = action): LooseAction {
  const { type, payload } = action
  const keys = ownKeys(action)
  // Most actions are just this, and their cheapest copy is a literal with room for the mark.
  if (fields === action && keys.length === 2 && keys[1] === 'payload') {
    return { type, payload, meta: undefined }
  }

  // V8 adds properties, such as the mark, slowly to a literal that starts with a spread.
  const copy = { type, ...fields }
  copy.type = type
  // A spread drops non-enumerable properties, and redux-saga schedules by one.
  for (const key of keys) {
    if ({}.hasOwnProperty.call(copy, key)) continue
    const descriptor = Object.getOwnPropertyDescriptor(action, key) as PropertyDescriptor
    // Configurable, for the action may have been frozen in the state, and the copy is not.
    if (!descriptor.enumerable)
      Object.defineProperty(copy, key, { ...descriptor, configurable: true })
  }
  return copy
}
