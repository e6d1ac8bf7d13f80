import { chooseImmer } from './chooseImmer'
import { copyDraft } from './copyDraft'
import { fenceOff } from './fenceOff'
import type { Holder } from './fields'
import { type Edit, produceUnfrozen } from './produceUnfrozen'

/**
 * Gives the value that a draft stands for. One immer misreads the drafts of another, so this is the
 * `current` of whichever is editing. At other times a draft is the app's, and may be of any immer.
 */
export let readDraft: (draft: never) => unknown = copyDraft

/** Gives `base` with the changes that `edit` makes to its draft. Nothing is frozen. */
export function editDraft(base: object, edit: Edit): unknown {
  const { produce, current, recurses } = chooseImmer(base)
  const outer = readDraft
  readDraft = current
  try {
    return produceUnfrozen(produce, base, (draft) => {
      edit(draft)
      if (recurses) fenceOff(draft as Holder, base as Holder)
    })
  } finally {
    readDraft = outer
  }
}
