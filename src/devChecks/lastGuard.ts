import { markHolder } from '../actions/mark'
import type { Descent, LooseAction, PatchAction } from '../types/internal'
import { warnOnce } from './warnOnce'

export function warnPatchedLate(
  patchAction: PatchAction,
  type: string,
  { hasMiddleware }: { hasMiddleware?: boolean },
): void {
  const cause = hasMiddleware
    ? 'It did not come through `dispatch`: a middleware handed it to `next`, an inner enhancer dispatched it, or a middleware dropped its `meta.patched` and deferred it, in which case it has now been patched twice.'
    : 'If a listener, saga, epic or thunk beside RTK Query dispatched it, add `.prepend(enhancer.middleware)` to the middleware. If a middleware rebuilt and deferred it, it has now been patched twice: keep its `meta`.'
  warnOnce(
    patchAction,
    `"${type}" was patched only at the reducer, so middleware saw it unpatched. ${cause}`,
  )
}

const arrivedUnmarked = /* @__PURE__ */ new WeakSet<Descent>()

export function noteArrival(descent: Descent | undefined, action: LooseAction): void {
  if (descent?.patchedType && !markHolder(action)) arrivedUnmarked.add(descent)
}

export function warnIfOvertaken(
  patchAction: PatchAction,
  descent: Descent | undefined,
  action: LooseAction,
): void {
  if (action !== descent?.sent || !arrivedUnmarked.has(descent)) return
  const { type } = action
  warnOnce(
    patchAction,
    `A middleware sent on an unmarked "${type}" ahead of the patched one. It was taken for a copy of that one, and was not patched. Call \`next(action)\` first, or send it through \`dispatch\` with \`enhancer.middleware\` prepended.`,
  )
}
