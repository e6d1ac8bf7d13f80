// Checks of what middleware does to a patched action on its way down.
import { markHolder } from '../actions/mark'
import type { InFlight, LooseAction, PatchAction } from '../types/internal'
import { enhancedStores } from './setUp'
import { holdsAllOf, isPromise } from './values'
import { warnOnce } from './warnOnce'

export function warnPatchedLate(patchAction: PatchAction, inFlight: InFlight, type: string): void {
  const cause = inFlight.hasMiddleware
    ? 'It did not come through `dispatch`: a middleware handed it to `next`, an inner enhancer dispatched it, or a middleware dropped its `meta.patched` and deferred it, in which case it has now been patched twice.'
    : 'If a listener, saga, epic or thunk beside RTK Query dispatched it, add `.prepend(enhancer.middleware)` to the middleware. If a middleware rebuilt and deferred it, it has now been patched twice: keep its `meta`.'
  warnOnce(
    patchAction,
    'Patched only at the reducer',
    `"${type}" was patched only at the reducer, so middleware saw it unpatched. ${cause}`,
  )
}

/** For each action that reaches the reducer. */
export function watchArrival(
  patchAction: PatchAction,
  inFlight: InFlight,
  action: LooseAction,
  { hasPassedCheckpoint }: { hasPassedCheckpoint: boolean },
): void {
  noteArrival(inFlight, action)
  const sent = inFlight.current?.action
  if (!hasPassedCheckpoint || !sent) return
  noteArrival(inFlight, sent)
  const isReplay = inFlight.history?.has(action)
  if (!isReplay) warnIfSubstituted(patchAction, sent, action)
}

function warnIfSubstituted(
  patchAction: PatchAction,
  sent: LooseAction,
  arrived: LooseAction,
): void {
  if (!holderOf(sent) || holderOf(arrived)) return
  const fields = Object.keys(sent).filter(
    (key) => key === 'payload' || (key !== 'meta' && key in arrived),
  )
  const isRebuilt = fields.every((key) => holdsAllOf(arrived[key], sent[key]))
  if (isRebuilt) return
  warnOnce(
    patchAction,
    'A new action was taken for the patched one',
    `A middleware sent on an unmarked "${sent.type}" ahead of the patched one, or in its place. It was taken for a copy of that one, and was neither patched nor rejected. If it is a new action, send it through \`dispatch\` with \`enhancer.middleware\` prepended. If it is a copy, keep its \`meta\`.`,
  )
}

/** For an action whose mark is a fifth key, which fails the test for a Flux Standard Action. */
export function warnIfNotStandard(
  patchAction: PatchAction,
  inFlight: InFlight,
  sent: LooseAction,
): void {
  if (markHolder(sent) !== sent) return
  const warn = (harm: string): void =>
    warnOnce(
      patchAction,
      'The meta is no object',
      `The \`meta\` of "${sent.type}" is no plain object, so its mark is a fifth key, and it is no longer a standard action. ${harm} Make \`meta\` an object.`,
    )
  if (isPromise(sent.payload)) warn('Middleware such as redux-promise will not await its payload.')
  else if (!enhancedStores.has(inFlight)) {
    warn('Without the enhancer, an entity adapter as its reducer will store the whole action.')
  }
}

// A patched action is followed by the holder of its mark, which its copies share.
const descending = /* @__PURE__ */ new WeakSet<object>()
const resent = /* @__PURE__ */ new WeakSet<object>()
/** For each store and type: those that middleware held back, since one last reached the reducer. */
const heldBack = /* @__PURE__ */ new WeakMap<InFlight, Map<string, WeakSet<object>>>()

const holderOf = (action: LooseAction): object | undefined =>
  typeof action?.type === 'string' ? markHolder(action) : undefined

export function noteDeparture(inFlight: InFlight, sent: LooseAction): void {
  const holder = holderOf(sent)
  // A promise is meant to be replaced by its value. Without the enhancer we see no arrivals.
  if (holder && !isPromise(sent.payload) && enhancedStores.has(inFlight)) descending.add(holder)
}

function noteArrival(inFlight: InFlight, action: LooseAction): void {
  heldBack.get(inFlight)?.delete(action.type)
  const holder = holderOf(action)
  if (holder) descending.delete(holder)
}

/** For an action that `.middleware` has patched. If it had a mark, it was made from a patched one. */
export function warnIfResent(
  patchAction: PatchAction,
  inFlight: InFlight,
  action: LooseAction,
): void {
  const holder = holderOf(action)
  if (!holder) return
  // While that one is on its way it may yet arrive, and then this is no stand-in.
  if (descending.has(holder)) resent.add(holder)
  else if (heldBack.get(inFlight)?.get(action.type)?.has(holder)) {
    warnPatchedTwice(patchAction, action.type)
  }
}

export function noteReturn(patchAction: PatchAction, inFlight: InFlight, sent: LooseAction): void {
  const holder = holderOf(sent)
  if (!holder) return
  const wasResent = resent.delete(holder)
  const hasArrived = !descending.delete(holder)
  if (hasArrived) return
  if (wasResent) warnPatchedTwice(patchAction, sent.type)

  const byType = heldBack.get(inFlight) ?? new Map<string, WeakSet<object>>()
  heldBack.set(
    inFlight,
    byType.set(sent.type, (byType.get(sent.type) ?? new WeakSet()).add(holder)),
  )
}

function warnPatchedTwice(patchAction: PatchAction, type: string): void {
  warnOnce(
    patchAction,
    'A changed copy was patched again',
    `A middleware held back a patched "${type}", and a changed copy was dispatched in its place. That counts as a new action, so it was patched twice. To amend an action, hand the copy to \`next\`. To send a new one, make it with its creator.`,
  )
}
