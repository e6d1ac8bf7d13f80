import { Immer, current, produce, toolkitCurrent, toolkitProduce } from './immerImports'
import { type Produce, produceUnfrozen } from './produceUnfrozen'
import { isPart, shapeOf } from './shapes'

export interface ChosenImmer {
  produce: Produce
  current: (draft: never) => unknown
  /** Before version 11, immer recurses through all of an edited value that is not frozen. */
  recurses: boolean
}

// Leaving the Toolkit's immer costs the patcher its helpers, so only a very deep payload does.
const MAX_TOOLKIT_DEPTH = 500

let ours: ChosenImmer | undefined
let toolkits: ChosenImmer | undefined

/** The immer that drafts `base`. */
export function chooseImmer(base: object): ChosenImmer {
  // An instance of our own, which an app's `setAutoFreeze(false)` does not reach.
  ours ??= examine(new Immer().produce, current)
  if (toolkitProduce === produce) return ours

  // Patchers use the Toolkit's helpers, which misread the drafts of another copy of immer.
  // An app's `setAutoFreeze(false)` does reach this one, which may then miss a draft, as in a reducer.
  toolkits ??= examine(toolkitProduce, toolkitCurrent)
  const { overflows, holdsMapOrSet } = shapeOf(base, MAX_TOOLKIT_DEPTH, isPart)
  // We cannot give the Toolkit's immer its support for Map and Set.
  const isUnfit = (overflows && toolkits.recurses) || (holdsMapOrSet && !toolkitHasMapSet())
  return isUnfit ? ours : toolkits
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

// immer does not tell its version, so we see whether it reads a part that an edit left alone.
function examine(produce: Produce, current: ChosenImmer['current']): ChosenImmer {
  let recurses = false
  const untouched = {
    get field(): boolean {
      return (recurses = true)
    },
  }
  produceUnfrozen(produce, [untouched], (list) => void (list as unknown[]).push(0))
  return { produce, current, recurses }
}
