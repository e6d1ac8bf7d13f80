import type { Step } from '../types/observers'
import { isObject } from './values'

export function payloadReturned({ rule, before, output }: Step): string | undefined {
  const { type, payload } = before
  if (rule.takesPayload || payload === undefined || !isObject(output) || 'payload' in output) return
  // A payload may have a `type` of its own. Otherwise, a type shows that an action was meant.
  const keys = isObject(payload) ? Object.keys(payload) : []
  const isLikePayload = keys.length > 0 && keys.every((key) => key in output)
  if (output.type === type || ('type' in output && !isLikePayload)) return
  return `A patcher of "${type}" gets the whole action, but returned no \`payload\`, so reducers get none. Write \`return { ...action, payload: … }\`, or use \`createPatchedPayloadAction\`. To drop the payload on purpose, return the action's \`type\`.`
}
