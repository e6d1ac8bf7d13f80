// A reducer that stores an action's `meta`, or its `...rest`, stores the mark. Spread into a new
// action of that type, the mark makes that pass for patched.
import { markHolder } from '../../actions/mark'
import { MarkMemory } from '../../actions/markMemory'
import type { GetState, LooseAction } from '../../types/internal'
import { makeRoom } from '../makeRoom'
import { join } from '../show'
import { holdsAllOf } from '../values'
import { rationSearches } from './searchRation'
import { findStoredMarks, readStoredMarks, type StoredMark } from './storedMarks'

type Check = (
  action: LooseAction,
  getState: GetState,
  route: { isDispatched: boolean },
) => string | undefined

/** Makes the check of an action whose mark keeps it from its patchers. */
export function watchForStoredMarks(): Check {
  const takeSearch = rationSearches()
  // Each row of a list may hold a mark, and one path is enough.
  const warnedTypes = new Set<string>()

  return (action, getState, { isDispatched }) => {
    const { type } = action
    const holder = markHolder(action)
    if (!holder || warnedTypes.has(type) || !takeSearch(type)) return

    const state = getState()
    const paths = findStoredMarks(state, action)
    const markAt = readStoredMarks(state, type)
    // Beside an outbox, a mark that is not in the state is that of a row which has just left it.
    const findCopied = (): StoredMark | undefined =>
      [...paths.values()].map(markAt).find((mark) => !isInOutbox(mark))

    const isAsPatched = hasOnlyPatchedFields(action, holder)
    // The app may have copied a stored mark. But at the last guard, a copy is a DevTools import.
    const mayBeCopy = isDispatched && !isAsPatched
    const ownPath = paths.get(holder)
    const source = ownPath ? markAt(ownPath) : mayBeCopy && findCopied()
    if (!source) return
    const isRestOfSlice = isInPlainSlice(source) && !('payload' in action)
    const isReplay = !isRestOfSlice && (isAsPatched || isAsStored(action, source))
    if (isReplay) return

    makeRoom(warnedTypes)
    warnedTypes.add(type)
    const field = [...source.path, 'patched'].reduce(join, 'state')
    return `"${type}" was not patched, because it carries the mark of a patched action. That is right for a replay, which must keep its mark. But a reducer has stored such a mark at \`${field}\`, and a new action that takes it from there skips its patchers. Have the reducer leave it out: write \`const { type, meta, ...rest } = action\`, or \`{ ...action.meta, patched: undefined }\`. Where it is stored already, have the caller leave it out of the new action in the same way.`
  }
}

/** Whether the mark was made here for just these fields: it would notice a change to any of them. */
function hasOnlyPatchedFields(action: LooseAction, holder: object): boolean {
  return Object.keys(action).every(
    (key) => key === 'meta' || !MarkMemory.agrees(holder, { ...action, [key]: {} }),
  )
}

function isInOutbox({ row, hasTypeBeside }: StoredMark): boolean {
  return row.has('payload') || hasTypeBeside()
}

/** What a slice holds beside a mark is more likely settings than an action that waits to be sent. */
function isInPlainSlice({ path, hasTypeBeside }: StoredMark): boolean {
  return path.length <= 2 && !hasTypeBeside()
}

/** A row may keep a field under another name. One that keeps the type may keep it in any form. */
function isAsStored(action: LooseAction, mark: StoredMark): boolean {
  const { type: _type, meta: _meta, patched: _patched, ...fields } = action
  const { row, hasTypeBeside } = mark
  return Object.entries(fields).every(([key, sent]) => {
    if (row.has(key)) return hasSameData(row.get(key), sent)
    if (sent === undefined || hasTypeBeside()) return true
    return !isInPlainSlice(mark) && [...row.values()].some((kept) => hasSameData(kept, sent))
  })
}

function hasSameData(kept: unknown, sent: unknown): boolean {
  try {
    return holdsAllOf(kept, sent) && holdsAllOf(sent, kept)
  } catch {
    // The state may hold what cannot be read, such as a revoked proxy.
    return false
  }
}
