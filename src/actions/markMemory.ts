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
  #payload: unknown

  constructor(holder: object, action: LooseAction) {
    super(holder)
    this.#payload = action.payload
  }

  /** A holder that was copied, or came through JSON, remembers nothing and is trusted. */
  static agrees(holder: object, action: LooseAction): boolean {
    return !(#payload in holder) || Object.is(holder.#payload, action.payload)
  }
}
