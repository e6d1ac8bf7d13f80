import { isPlainObject } from '@reduxjs/toolkit'
import { copyAction } from '../actions/copyAction'
import { isRejection } from '../actions/rejection'
import { nothing } from '../drafts/immerImports'
import { fail } from '../errors'
import type { GetState, LooseAction, LooseRejection, Rule } from '../types/internal'
import type { RunObserver } from '../types/observers'
import { running } from '../actions/running'

interface Outcome {
  /** A rejection, the same action, or a copy. */
  result: LooseAction | LooseRejection
  /** Whether an ordinary rule ran. The result is then never the same action. */
  needsMark: boolean
}

export function runRules(
  rules: Rule[],
  action: LooseAction,
  getState: GetState,
  runObserver?: RunObserver,
): Outcome {
  const observer = process.env.NODE_ENV !== 'production' ? runObserver : undefined
  const outer = running.type
  running.type = action.type
  try {
    let result: LooseAction | LooseRejection = action
    let needsMark = false
    for (const rule of rules) {
      const { matches, takesPayload, everyDispatch, call } = rule
      // A matcher tests the action that its patcher would get, so what it narrowed to holds.
      const answer = !matches || matches(action)
      observer?.asked(action, answer)
      if (!answer) continue

      const output = call(rule, takesPayload ? action.payload : action, getState(), observer)
      if (!everyDispatch) needsMark = true
      const isLetThrough = everyDispatch && output === action
      if (takesPayload) result = setPayload(copyAction(action), output)
      else if (!isLetThrough) result = replace(action, output)
      observer?.ran({ rule, before: action, output, after: result })
      if (isRejection(result)) break
      action = result
    }
    observer?.ended(result)
    return { result, needsMark }
  } finally {
    running.type = outer
  }
}

function replace(action: LooseAction, output: unknown): LooseAction | LooseRejection {
  if (isRejection(output)) return output
  if (!isPlainObject(output)) fail('Patcher returned no action', action.type)
  // It may pass on what a payload patcher gave it: a rejection, or `nothing`.
  const copy = copyAction(action, output)
  return setPayload(copy, copy.payload)
}

/** An action that had no `payload` key gains one only with a value. */
function setPayload(copy: LooseAction, payload: unknown): LooseAction | LooseRejection {
  if (isRejection(payload)) return payload
  if (payload === nothing) copy.payload = undefined
  else if (payload !== undefined) copy.payload = payload
  return copy
}
