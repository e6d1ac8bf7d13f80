import { ownKeys } from '../drafts/ownKeys'
import type { LooseAction } from '../types/internal'

/** A shallow copy of `fields`, with the type and the non-enumerable properties of `action`. */
export function copyAction(action: LooseAction, fields: object = action): LooseAction {
  const { type } = action
  // V8 adds properties, such as the mark, slowly to a literal that starts with a spread.
  const copy = { type, ...fields }
  copy.type = type
  // A spread drops non-enumerable properties, and redux-saga schedules by one.
  for (const key of ownKeys(action)) {
    if ({}.hasOwnProperty.call(copy, key)) continue
    const descriptor = Object.getOwnPropertyDescriptor(action, key) as PropertyDescriptor
    if (!descriptor.enumerable) Object.defineProperty(copy, key, descriptor)
  }
  return copy
}
