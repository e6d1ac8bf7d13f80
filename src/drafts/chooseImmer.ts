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

// On Hermes, immer 10 overflows the stack at fewer than 200 levels.
const MAX_DEPTH = 100
// Leaving the Toolkit's immer costs the patcher its helpers, so that is put off for longer.
const MAX_TOOLKIT_DEPTH = 500

/** The immer that drafts `base`. */
export function chooseImmer(base: object): ChosenImmer {
  // Patchers use the Toolkit's helpers, which misread the drafts of another copy of immer.
  if (toolkitProduce !== produce && toolkitCanDraft(base)) {
    return { produce: toolkitProduce, current: toolkitCurrent }
  }
  const mayOverflow = recurses(thorough.produce) && isCyclicOrDeep(base, MAX_DEPTH)
  return { produce: (mayOverflow ? hasty : thorough).produce, current }
}

// We cannot configure the Toolkit's immer: neither make it hasty, nor give it Map and Set support.
function toolkitCanDraft(base: object): boolean {
  if (recurses(toolkitProduce) && isCyclicOrDeep(base, MAX_TOOLKIT_DEPTH)) return false
  return !holdsMapOrSet(base) || toolkitHasMapSet()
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

const answers = /* @__PURE__ */ new Map<Produce, boolean>()

/**
 * Before version 11, immer recurses through all of an edited value that is not frozen. It does not
 * tell its version, so we see whether it reads a part that an edit left alone.
 */
function recurses(produce: Produce): boolean {
  if (!answers.has(produce)) {
    let wasRead = false
    const untouched = {
      get field(): boolean {
        return (wasRead = true)
      },
    }
    produceUnfrozen(produce, [untouched], (list) => void (list as unknown[]).push(0))
    answers.set(produce, wasRead)
  }
  return answers.get(produce) as boolean
}
