import type { Step } from '../types/observers'
import { isObject } from './values'

export function payloadReturned({ rule, before, output }: Step): string | undefined {
  const { type, payload } = before
  if (rule.takesPayload || payload === undefined || !isObject(output) || 'payload' in output) return
  // A payload may have a `type` of its own. Any other shows that an action was meant.
  const payloadType = isObject(payload) ? payload.type : undefined
  if (output.type === type || ('type' in output && output.type !== payloadType)) return
  return `A patcher of "${type}" gets the whole action, but returned no \`payload\`, so reducers get none. Write \`return { ...action, payload: … }\`, or use \`createPatchedPayloadAction\`. To drop the payload on purpose, return the action's \`type\`.`
}
