// Results that a patcher cannot have meant.
import { actionRejected, isRejectedResult } from '../../actions/rejection'
import { fieldOf } from '../../drafts/fields'
import type { LooseAction } from '../../types/internal'
import type { Step } from '../../types/observers'
import { fieldsOf, isObject, isPromise } from '../values'

/** For a patcher that accepted its action. */
export function rejectionNotReturned(type: string, rejectionsMade: number): string | undefined {
  if (!rejectionsMade) return
  return `A patcher of "${type}" called \`rejectAction\` or \`dropAction\` but did not return its result, so the action was accepted. Write \`return rejectAction(…)\` or \`return dropAction(…)\`. If you made it in case of need, make it where it is returned.`
}

export function anotherTypeReturned(
  { rule, before, output }: Step,
  { hasNested }: { hasNested: boolean },
): string | undefined {
  const type = fieldOf(output, 'type')
  if (type === actionRejected.type) {
    // It is a fair payload where it came as one, or is what `.patch` made of a nested action.
    if (rule.takesPayload && (hasNested || isRejectedResult(before.payload))) return
    return `A patcher of "${before.type}" returned \`actionRejected(…)\`, which does not reject: the action was accepted. Write \`return rejectAction(reason)\`.`
  }
  if (rule.takesPayload || typeof type !== 'string' || type === before.type) return
  return `A patcher of "${before.type}" returned an action of another type, "${type}". The type never changes, so reducers get "${before.type}" with that action's fields. Write \`return rejectAction(reason)\`, and have a middleware dispatch the other action in place of the \`actionRejected\`.`
}

export function payloadReturned({ rule, before, output }: Step): string | undefined {
  const { type, payload } = before
  if (rule.takesPayload || payload === undefined || !isObject(output) || 'payload' in output) return
  // A payload may have a `type` of its own. Otherwise, a type shows that an action was meant.
  const keys = isObject(payload) ? Object.keys(payload) : []
  const isLikePayload = keys.length > 0 && keys.every((key) => key in output)
  if (output.type === type || ('type' in output && !isLikePayload)) return
  return `A patcher of "${type}" gets the whole action, but returned no \`payload\`, so reducers get none. Write \`return { ...action, payload: … }\`, or use \`createPatchedPayloadAction\`. To remove the payload on purpose, return \`{ ...action, payload: undefined }\`.`
}

export function promiseLost(before: LooseAction, after: LooseAction): string | undefined {
  // Some middleware takes it from `payload.promise`, or from another field of the action.
  if (!isPromise(before.payload) || fieldsOf(after).some(isPromise)) return
  return `The payload of "${before.type}" was a promise, and its patcher replaced it, so the response is lost. Leave a promise alone, with \`if (payload instanceof Promise) return\`, and patch the action that carries its value.`
}
