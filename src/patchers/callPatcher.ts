import { isRejection } from '../actions/rejection'
import { editDraft } from '../drafts/editDraft'
import { isDraftable, toolkitCurrent } from '../drafts/immerImports'
import { undraft } from '../drafts/undraft'
import { fail } from '../errors'
import type { Rule } from '../types/internal'
import type { RunObserver } from '../types/observers'
import { running } from '../actions/running'

/** Calls the patcher, on a draft unless it asked for none, and gives the value that it settled on. */
export function callPatcher(
  { patcher, options }: Rule,
  input: unknown,
  state: unknown,
  runObserver?: RunObserver,
): unknown {
  const observer = process.env.NODE_ENV !== 'production' ? runObserver : undefined
  const usesDraft = options?.draft !== false && isDraftable(input)
  let result = input
  let returned: unknown

  if (usesDraft) {
    // What the patcher returns is kept from immer, which allows no rejection after a mutation.
    result = editDraft(input as object, (draft, immer) => {
      observer?.draftMade({ suitsToolkit: immer.current === toolkitCurrent })
      try {
        const value = patcher(draft, state)
        if (value !== undefined && value !== draft) returned = undraft(value)
      } catch (error) {
        throw undraft(error)
      }
    })
  } else returned = patcher(input, state)

  if (returned !== undefined) {
    if (returned !== input) assertSync(returned)
    const hasMutated = usesDraft && result !== input
    if (hasMutated && !isRejection(returned)) fail('Patcher mutated and returned', running.type)
    result = returned
  }
  if (usesDraft) observer?.draftEnded(input, result)
  return result
}

function assertSync(promise: Partial<PromiseLike<unknown>> | null): void {
  if (typeof promise?.then !== 'function') return
  // Nobody else holds it, and it may yet reject, or resolve to its finished draft.
  const ignore = (): void => {}
  promise.then(ignore, ignore)
  fail('Async patcher', running.type)
}
