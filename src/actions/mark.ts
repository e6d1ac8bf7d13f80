import { isPlainObject } from '@reduxjs/toolkit'
import type { LooseAction } from '../types/internal'
import { copyAction, copyHiddenKeys } from './copyAction'
import { MarkMemory } from './markMemory'

/** The object that holds the action's mark, if it has one: its `meta`, or the action itself. */
export function markHolder(action: LooseAction): object | undefined {
  const meta = action.meta as { patched?: unknown } | undefined
  if (meta?.patched === action.type) return meta
  if (action.patched === action.type) return action
}

/** Marked, and for these fields: `{ ...patched, payload: other }` is a new action. */
export function isPatched(action: LooseAction): boolean {
  const holder = markHolder(action)
  return !!holder && MarkMemory.agrees(holder, action)
}

/** Marks `copy`, which nobody else holds yet. */
export function mark(copy: LooseAction): LooseAction {
  const { type, meta } = copy
  const fitsInMeta = meta === undefined || isPlainObject(meta)
  // V8 adds properties slowly to a literal that starts with a spread, so `patched` comes first.
  const holder: Record<string, unknown> = fitsInMeta
    ? (copy.meta = { patched: type, ...meta })
    : copy
  holder.patched = type
  if (fitsInMeta && meta) copyHiddenKeys(meta, holder)
  MarkMemory.remember(holder, copy)
  return copy
}

/** For an action that counts as patched. If middleware has amended it, gives a copy that is marked for what it now holds. */
export function withMarkRenewed(action: LooseAction): LooseAction {
  return markHolder(action) && !isPatched(action) ? mark(copyAction(action)) : action
}

/**
 * The action as reducers get it. A mark on the action itself is a fifth key, by which the Toolkit's
 * entity adapters would take the action for an entity. It is hidden from them, but not from JSON.
 */
export function withMarkHidden(action: LooseAction): LooseAction {
  if (markHolder(action) !== action) return action
  return Object.defineProperties(copyAction(action), {
    patched: { enumerable: false },
    toJSON: { value: toJSON, configurable: true },
  })
}

// Our copies of the action get this too, so it reads the one that it is called on.
function toJSON(this: LooseAction): object {
  return { ...this, patched: this.type }
}
