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

/** Calls the patcher, on a draft of `input` if asked to, and gives the value that it settled on. */
export function callPatcher(
  patcher: LoosePatcher,
  input: unknown,
  state: unknown,
  useDraft: boolean,
  type: string,
): unknown {
  let returned: unknown
  let drafted: unknown
  if (useDraft && isDraftable(input)) {
    // The recipe keeps the result from immer, which allows no rejection after a mutation.
    drafted = immer.produce(input, (draft: unknown) => {
      try {
        const result = patcher(draft, state)
        if (result !== undefined && result !== draft) returned = undraft(result)
      } catch (error) {
        throw undraft(error)
      }
    })
  } else {
    returned = patcher(input, state)
  }

  const promise = returned as Partial<PromiseLike<unknown>> | undefined
  if (returned !== input && typeof promise?.then === 'function') {
    // Nobody else holds it, and it may yet reject, or resolve to its finished draft.
    const ignore = (): void => {}
    promise.then(ignore, ignore)
    fail('Async patcher', type)
  }
  if (returned !== undefined && drafted && drafted !== input && !isRejection(returned)) {
    fail('Patcher mutated and returned', type)
  }
  const result = returned === undefined ? (drafted ?? input) : returned
  if (process.env.NODE_ENV !== 'production') {
    if (drafted) assertNoDraftEscaped(result, input, type)
  }
  return result
}
