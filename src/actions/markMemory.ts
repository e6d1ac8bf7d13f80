import type { LooseAction } from '../types/internal'

// A constructor that returns its argument makes a subclass put its private fields on that object.
class Stamp {
  constructor(target: object) {
    return target
  }
}

/**
 * Has the object that holds a mark remember which action it was made for. A private field is unseen
 * by loggers, JSON and `toEqual`, and far cheaper than a WeakMap entry.
 */
export class MarkMemory extends Stamp {
  #fields: LooseAction

  private constructor(holder: object, action: LooseAction) {
    super(holder)
    // React Native makes this field a property, which immer walks. It must not lead to its holder.
    this.#fields = { ...action, meta: undefined }
  }

  /** Has `holder` remember the fields that `action` has now. */
  static remember(holder: object, action: LooseAction): void {
    new MarkMemory(holder, action)
  }

  /**
   * False if the payload or another field has a new value. Middleware may add and remove the others.
   * A holder that was copied, or came through JSON, remembers nothing and is trusted.
   */
  static agrees(holder: object, action: LooseAction): boolean {
    if (!(#fields in holder)) return true
    const fields = holder.#fields
    for (const key in fields) {
      if (key !== 'meta' && key in action && !Object.is(fields[key], action[key])) return false
    }
    return Object.is(fields.payload, action.payload)
  }
}
