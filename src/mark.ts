import { isPlainObject } from '@reduxjs/toolkit'
import type { LooseAction } from './types/internal'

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
  const meta = action.meta as { patched?: unknown } | undefined
  return meta?.patched === action.type ? meta : action.patched === action.type ? action : undefined
}

/** Marked, and for this payload: `{ ...patched, payload: other }` is a new action. */
export function isPatched(action: LooseAction): boolean {
  const holder = markHolder(action)
  return !!holder && PayloadMemory.agrees(holder, action.payload)
}

/** Marks `copy`, which nobody else holds yet, and gives it the hidden properties of `original`. */
export function mark(copy: LooseAction, original: LooseAction): LooseAction {
  const { type, meta } = copy
  const inMeta = meta === undefined || isPlainObject(meta)
  if (inMeta) copy.meta = { ...meta, patched: type }
  else copy.patched = type
  new PayloadMemory(inMeta ? (copy.meta as object) : copy, copy.payload)

  // A spread drops non-enumerable properties, and redux-saga schedules by one.
  for (const key of Reflect.ownKeys(original)) {
    if (!(key in copy)) {
      const descriptor = Object.getOwnPropertyDescriptor(original, key) as PropertyDescriptor
      if (!descriptor.enumerable) Object.defineProperty(copy, key, descriptor)
    }
  }
  return copy
}
