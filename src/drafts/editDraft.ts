import { chooseImmer } from './chooseImmer'
import { copyDraft } from './copyDraft'
import { toolkitCurrent } from './immerImports'
import { type Edit, produceUnfrozen } from './produceUnfrozen'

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
export function editDraft(base: object, edit: Edit): unknown {
  const { produce, current } = chooseImmer(base)
  const outer = readDraft
  readDraft = current
  try {
    return produceUnfrozen(produce, base, edit)
  } finally {
    readDraft = outer
  }
}
