// A reducer that stores an action's `meta`, or its `...rest`, stores the mark. Spread into a new
// action of that type, the mark makes that pass for patched.
import { isPatched, markHolder } from '../../actions/mark'
import { MarkMemory } from '../../actions/markMemory'
import { fieldOf } from '../../drafts/fields'
import type { GetState, LooseAction } from '../../types/internal'
import { objectsIn } from '../objectsIn'
import { join } from '../show'
import { isObject } from '../values'

type Check = (
  action: LooseAction,
  getState: GetState,
  route: { isDispatched: boolean },
) => string | undefined

/** Makes the check of an action whose type has patchers. */
export function watchForStoredMarks(): Check {
  /** For each type: parts of the state that held no such mark. A long replay searches them once. */
  const markFree = new Map<string, WeakSet<object>>()
  // Each row of a list may hold a mark, and one path is enough.
  const warnedTypes = new Set<string>()

  return (action, getState, { isDispatched }) => {
    const { type } = action
    const holder = markHolder(action)
    if (!holder || !isPatched(action) || warnedTypes.has(type)) return

    const skipped = markFree.get(type) ?? new WeakSet()
    markFree.set(type, skipped)
    const { stored, isQueued } = searchState(getState(), action, skipped)
    if (isQueued) return

    // The app may have copied a stored mark. But at the last guard, a copy is a DevTools import.
    const mayBeCopy = isDispatched && !hasOnlyPatchedFields(action, holder)
    const path = stored.get(holder) ?? (mayBeCopy ? [...stored.values()][0] : undefined)
    if (!path) return
    warnedTypes.add(type)
    const field = [...path, 'patched'].reduce(join, 'state')
    return `"${type}" was not patched, because it carries the mark of a patched action. That is right for a replay. But a reducer has stored such a mark at \`${field}\`, and a new action that takes it from there skips its patchers. Have the reducer leave it out: write \`const { type, meta, ...rest } = action\`, or \`{ ...action.meta, patched: undefined }\`. Where it is stored already, leave it out of the new action in the same way.`
  }
}

interface Findings {
  /** What holds a mark of the action's type outside a whole action of that type, with its path. */
  stored: Map<object, unknown[]>
  /** The action itself is in the state. */
  isQueued: boolean
}

function searchState(state: unknown, action: LooseAction, markFree: WeakSet<object>): Findings {
  if (!isObject(state)) return { stored: new Map(), isQueued: false }
  const isWholeAction = (value: object): boolean => hasField(value, 'type', action.type)
  const { paths } = objectsIn(state, (value) => !markFree.has(value) && !isWholeAction(value))
  const stored = new Map(
    [...paths].filter(
      ([value]) => hasField(value, 'patched', action.type) && !isWholeAction(value),
    ),
  )
  if (!stored.size) for (const value of paths.keys()) markFree.add(value)
  return { stored, isQueued: paths.has(action) }
}

/** Whether the mark was made here for just these fields: it would notice a change to any of them. */
function hasOnlyPatchedFields(action: LooseAction, holder: object): boolean {
  return Object.keys(action).every(
    (key) => key === 'meta' || !MarkMemory.agrees(holder, { ...action, [key]: {} }),
  )
}

function hasField(value: object, key: string, expected: string): boolean {
  try {
    return fieldOf(value, key) === expected
  } catch {
    // Such as a revoked proxy, or the window of another origin.
    return false
  }
}
