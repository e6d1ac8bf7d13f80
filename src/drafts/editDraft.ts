import { Immer } from './immerImports'

// The default instance deep-freezes, which would reach the caller's objects and the state.
const immer = /* @__PURE__ */ new Immer({ autoFreeze: false })

/** Gives `base` with the changes that `edit` makes to its draft. Nothing is frozen. */
export function editDraft(base: unknown, edit: (draft: unknown) => void): unknown {
  return immer.produce(base, edit)
}
