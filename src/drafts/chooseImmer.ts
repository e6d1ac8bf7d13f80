import { Immer, current, produce, toolkitCurrent, toolkitProduce } from './immerImports'
import { type Produce, produceUnfrozen } from './produceUnfrozen'
import { holdsMapOrSet, isCyclicOrDeep } from './shapes'

interface ChosenImmer {
  produce: Produce
  current: (draft: never) => unknown
}

// An instance of our own, which an app's `setAutoFreeze(false)` does not reach.
const thorough = /* @__PURE__ */ new Immer()
// This one stops looking for drafts early. It gets through a cycle, but may miss a draft.
const hasty = /* @__PURE__ */ new Immer({ autoFreeze: false })

/** The immer that drafts `base`. */
export function chooseImmer(base: object): ChosenImmer {
  // Patchers use the Toolkit's helpers, which misread the drafts of another copy of immer.
  if (toolkitProduce !== produce && toolkitCanDraft(base)) {
    return { produce: toolkitProduce, current: toolkitCurrent }
  }
  const wouldOverflow = ourImmerRecurses() && isCyclicOrDeep(base)
  return { produce: (wouldOverflow ? hasty : thorough).produce, current }
}

// We cannot configure the Toolkit's immer: neither make it hasty, nor give it Map and Set support.
function toolkitCanDraft(base: object): boolean {
  return !isCyclicOrDeep(base) && (!holdsMapOrSet(base) || toolkitHasMapSet())
}

function toolkitHasMapSet(): boolean {
  try {
    // Not a bare Set: immer would throw before it is ready to clean up, and never freeze again.
    toolkitProduce([new Set()], ([_set]) => {})
    return true
  } catch {
    return false
  }
}

let recurses: boolean | undefined

/**
 * Before version 11, immer recurses through all of an edited value that is not frozen. It does not
 * tell its version, so we see whether it reads a part that an edit left alone.
 */
function ourImmerRecurses(): boolean {
  if (recurses === undefined) {
    recurses = false
    const untouched = {
      get field(): boolean {
        return (recurses = true)
      },
    }
    produceUnfrozen(thorough.produce, [untouched], (list) => void (list as unknown[]).push(0))
  }
  return recurses
}
