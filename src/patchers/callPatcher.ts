import { isRejection } from '../actions/rejection'
import { editDraft } from '../drafts/editDraft'
import { assertNoDraftEscaped } from '../drafts/escapedDrafts'
import { isDraftable } from '../drafts/immerImports'
import { undraft } from '../drafts/undraft'
import { fail } from '../errors'
import type { LoosePatcher } from '../types/internal'
import type { PatcherOptions } from '../types/patchers'

/** Calls the patcher, and gives the value that it settled on. */
type CallPatcher = (patcher: LoosePatcher, input: unknown, state: unknown, type: string) => unknown

export function callerFor(options?: PatcherOptions): CallPatcher {
  return options?.draft === false ? callOnValue : callOnDraft
}

const callOnValue: CallPatcher = (patcher, input, state, type) => {
  const returned = patcher(input, state)
  if (returned === undefined) return input
  if (returned !== input) assertSync(returned, type)
  return returned
}

const callOnDraft: CallPatcher = (patcher, input, state, type) => {
  if (!isDraftable(input)) return callOnValue(patcher, input, state, type)

  let returned: unknown
  // The result is kept from immer, which allows no rejection after a mutation.
  let result = editDraft(input, (draft) => {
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
