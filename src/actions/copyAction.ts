import { ownKeys } from '../drafts/fields'
import type { LooseAction } from '../types/internal'

/** A shallow copy of `fields`, with the type and the non-enumerable properties of `action`. */
export function copyAction(action: LooseAction, fields: object = action): LooseAction {
  const { type } = action
  // V8 adds properties, such as the mark, slowly to a literal that starts with a spread.
  const copy = { type, ...fields }
  copy.type = type
  copyHiddenKeys(action, copy)
  return copy
}

/** A spread drops non-enumerable properties. redux-saga schedules by one, and others keep a clock there. */
export function copyHiddenKeys(source: object, copy: object): void {
  for (const key of ownKeys(source)) {
    if ({}.hasOwnProperty.call(copy, key)) continue
    const descriptor = Object.getOwnPropertyDescriptor(source, key) as PropertyDescriptor
    // Configurable, for the source may have been frozen in the state, and the copy is not.
    if (!descriptor.enumerable)
      Object.defineProperty(copy, key, { ...descriptor, configurable: true })
  }
}
