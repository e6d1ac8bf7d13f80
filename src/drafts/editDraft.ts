import { type ChosenImmer, chooseImmer } from './chooseImmer'
import { copyDraft } from './copyDraft'
import { fenceOff } from './fenceOff'
import type { Holder } from './fields'
import { produceUnfrozen } from './produceUnfrozen'

/** The immer of the innermost edit that is under way. */
let editing: ChosenImmer | undefined

/** Gives `base` with the changes that `edit` makes to its draft. Nothing is frozen. */
export function editDraft(
  base: object,
  edit: (draft: unknown, immer: ChosenImmer) => void,
): unknown {
  const immer = chooseImmer(base)
  const outer = editing
  editing = immer
  try {
    return produceUnfrozen(immer.produce, base, (draft) => {
      edit(draft, immer)
      if (immer.recurses) fenceOff(draft as Holder, base as Holder)
    })
  } finally {
    editing = outer
  }
}

/**
 * Gives the value that a draft stands for. One immer misreads the drafts of another, so this asks
 * the one that is editing. At other times a draft is the app's, and may be of any immer.
 */
export function readDraft(draft: unknown): unknown {
  return editing ? editing.current(draft as never) : copyDraft(draft)
}
