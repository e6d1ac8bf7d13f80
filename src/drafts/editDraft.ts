import { copyDraft } from './copyDraft'
import { Immer, current, produce, toolkitCurrent, toolkitProduce } from './immerImports'
import { toolkitCanDraft, toolkitEdit } from './secondImmer'

// The default instance deep-freezes, which would reach the caller's objects and the state.
const immer = /* @__PURE__ */ new Immer({ autoFreeze: false })

/**
 * Gives the value that a draft stands for. One immer misreads the drafts of another, so this is the
 * `current` of whichever is editing. At other times a draft is the app's, and may be of any immer.
 */
export let readDraft: (draft: never) => unknown = copyDraft

/** Whether the Toolkit's helpers can read the draft that is being edited. */
export function suitsToolkit(): boolean {
  return readDraft === toolkitCurrent
}

/** Gives `base` with the changes that `edit` makes to its draft. Nothing is frozen. */
export function editDraft(base: unknown, edit: (draft: unknown) => void): unknown {
  // Patchers use the Toolkit's helpers, so where there are two immers, the Toolkit's wins.
  const inToolkit = toolkitProduce !== produce && toolkitCanDraft(base)
  const outer = readDraft
  readDraft = inToolkit ? toolkitCurrent : current
  try {
    return inToolkit ? toolkitEdit(base, edit) : immer.produce(base, edit)
  } finally {
    readDraft = outer
  }
}
