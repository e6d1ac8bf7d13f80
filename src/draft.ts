import { Immer, isDraftable, nothing as immerNothing } from 'immer'
import { assertNoDraftEscaped } from './devChecks/escapedDrafts'
import { fail } from './errors'
import { isRejection } from './rejection'
import type { LoosePatcher } from './types/internal'
import type { Nothing } from './types/patchers'
import { undraft } from './undraft'

/**
 * Return this for a payload that should become `undefined`. Returning `undefined` keeps the payload.
 *
 * @example
 * createPatchedPayloadAction('user/show', (id: string, state: RootState) => state.users[id] ?? nothing)
 */
export const nothing = immerNothing as Nothing

// The default instance deep-freezes, which would reach the caller's objects and the state.
const immer = /* @__PURE__ */ new Immer({ autoFreeze: false })

/** Calls the patcher, and gives the value that it settled on. */
export type CallPatcher = (
  patcher: LoosePatcher,
  input: unknown,
  state: unknown,
  type: string,
) => unknown

export const callOnValue: CallPatcher = (patcher, input, state, type) => {
  const returned = patcher(input, state)
  if (returned === undefined) return input
  if (returned !== input) assertSync(returned, type)
  return returned
}

export const callOnDraft: CallPatcher = (patcher, input, state, type) => {
  if (!isDraftable(input)) return callOnValue(patcher, input, state, type)

  let returned: unknown
  // The recipe keeps the result from immer, which allows no rejection after a mutation.
  let result = immer.produce(input, (draft: unknown) => {
    try {
      const value = patcher(draft, state)
      if (value !== undefined && value !== draft) returned = undraft(value)
    } catch (error) {
      throw undraft(error)
    }
  })
  if (returned !== undefined) {
    assertSync(returned, type)
    if (result !== input && !isRejection(returned)) fail('Patcher mutated and returned', type)
    result = returned
  }
  if (process.env.NODE_ENV !== 'production') assertNoDraftEscaped(result, input, type)
  return result
}

function assertSync(returned: unknown, type: string): void {
  const promise = returned as Partial<PromiseLike<unknown>> | null
  if (typeof promise?.then !== 'function') return
  // Nobody else holds it, and it may yet reject, or resolve to its finished draft.
  const ignore = (): void => {}
  promise.then(ignore, ignore)
  fail('Async patcher', type)
}
