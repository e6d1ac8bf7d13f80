import { isPlainObject } from '@reduxjs/toolkit'
import type { LooseAction } from '../types/internal'

// A constructor that returns its argument makes a subclass put its private fields on that object.
class Stamp {
  constructor(target: object) {
    return target
  }
}

// A private field is unseen by loggers, JSON and `toEqual`, and far cheaper than a WeakMap entry.
class PayloadMemory extends Stamp {
  #payload: unknown

  constructor(holder: object, payload: unknown) {
    super(holder)
    this.#payload = payload
  }

  /** A holder that was copied, or came through JSON, remembers nothing and is trusted. */
  static agrees(holder: object, payload: unknown): boolean {
    return !(#payload in holder) || Object.is(holder.#payload, payload)
  }
}

/** The object that holds the action's mark, if it has one: its `meta`, or the action itself. */
export function markHolder(action: LooseAction): object | undefined {
  const { type, meta, patched } = action as LooseAction & { meta?: { patched?: unknown } }
  return meta && meta.patched === type ? meta : patched && patched === type ? action : undefined
}

/** Marked, and for this payload: `{ ...patched, payload: other }` is a new action. */
export function isPatched(action: LooseAction): boolean {
  const holder = markHolder(action)
  return !!holder && PayloadMemory.agrees(holder, action.payload)
}

/** Marks `copy`, which nobody else holds yet. */
export function mark(copy: LooseAction): LooseAction {
  const { type, meta } = copy
  let holder: Record<string, unknown> = copy
  // V8 adds properties slowly to a literal that starts with a spread, so `patched` comes first.
  if (meta === undefined) holder = copy.meta = { patched: type }
  else if (isPlainObject(meta)) holder = copy.meta = { patched: type, ...meta }
  holder.patched = type
  new PayloadMemory(holder, copy.payload)
  return copy
}
