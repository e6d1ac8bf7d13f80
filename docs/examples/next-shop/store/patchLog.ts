import type { UnknownAction } from '@reduxjs/toolkit'

export type Entry = { key: number; patched: UnknownAction; original: UnknownAction }
export type PatchLog = ReturnType<typeof createPatchLog>

const KEPT = 20

/** The latest patches, newest first, in the shape that `useSyncExternalStore` reads. */
export function createPatchLog() {
  let entries: Entry[] = []
  let key = 0
  const listeners = new Set<() => void>()
  return {
    read: (): Entry[] => entries,
    add: (patched: UnknownAction, original: UnknownAction): void => {
      entries = [{ key: key++, patched, original }, ...entries].slice(0, KEPT)
      for (const listener of listeners) listener()
    },
    subscribe: (listener: () => void): (() => void) => {
      listeners.add(listener)
      return () => listeners.delete(listener)
    },
  }
}
