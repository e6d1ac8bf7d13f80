import { isPlainObject } from '@reduxjs/toolkit'
import type { LooseAction } from '../types/internal'
import { MarkMemory } from './markMemory'

/** The object that holds the action's mark, if it has one: its `meta`, or the action itself. */
export function markHolder(action: LooseAction): object | undefined {
  const { type, meta, patched } = action as LooseAction & { meta?: { patched?: unknown } }
  return meta && meta.patched === type ? meta : patched && patched === type ? action : undefined
}

/** Marked, and for this payload: `{ ...patched, payload: other }` is a new action. */
export function isPatched(action: LooseAction): boolean {
  const holder = markHolder(action)
  return !!holder && MarkMemory.agrees(holder, action)
}

/** Marks `copy`, which nobody else holds yet. */
export function mark(copy: LooseAction): LooseAction {
  const { type, meta } = copy
  let holder: Record<string, unknown> = copy
  // V8 adds properties slowly to a literal that starts with a spread, so `patched` comes first.
  if (meta === undefined) holder = copy.meta = { patched: type }
  else if (isPlainObject(meta)) holder = copy.meta = { patched: type, ...meta }
  holder.patched = type
  new MarkMemory(holder, copy)
  return copy
}
