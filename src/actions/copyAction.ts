import type { LooseAction } from '../types/internal'

/** A shallow copy of `fields`, with the type and the non-enumerable properties of `action`. */
export function copyAction(action: LooseAction, fields: object = action): LooseAction {
  const { type } = action
  const copy = { type, ...fields }
  copy.type = type
  // A spread drops non-enumerable properties, and redux-saga schedules by one.
  const keepIfHidden = (key: PropertyKey): void => {
    if ({}.hasOwnProperty.call(copy, key)) return
    const descriptor = Object.getOwnPropertyDescriptor(action, key) as PropertyDescriptor
    if (!descriptor.enumerable) Object.defineProperty(copy, key, descriptor)
  }
  Object.getOwnPropertyNames(action).forEach(keepIfHidden)
  Object.getOwnPropertySymbols(action).forEach(keepIfHidden)
  return copy
}
