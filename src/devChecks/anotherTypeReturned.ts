import { actionRejected } from '../actions/rejection'
import { fieldOf } from '../drafts/escapedDrafts'
import type { Step } from '../types/observers'

export function anotherTypeReturned(
  { rule, before, output }: Step,
  { hasNested }: { hasNested: boolean },
): string | undefined {
  const type = fieldOf(output, 'type')
  if (type === actionRejected.type) {
    // It is a fair payload where it came as one, or is what `.patch` made of a nested action.
    if (rule.takesPayload && (hasNested || actionRejected.match(before.payload))) return
    return `A patcher of "${before.type}" returned \`actionRejected(…)\`, which does not reject: the action was accepted. Write \`return rejectAction(reason)\`.`
  }
  if (rule.takesPayload || typeof type !== 'string' || type === before.type) return
  return `A patcher of "${before.type}" returned an action of another type, "${type}". The type never changes, so reducers get "${before.type}" with that action's fields. Write \`return rejectAction(reason)\`, and dispatch the other action from a listener on \`isRejectionOf\`.`
}
