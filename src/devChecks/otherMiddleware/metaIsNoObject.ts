import { markHolder } from '../../actions/mark'
import type { LooseAction } from '../../types/internal'
import { isPromise } from '../values'

export function metaIsNoObject(
  sent: LooseAction,
  { hasEnhancer }: { hasEnhancer: boolean },
): string | undefined {
  if (markHolder(sent) !== sent || (hasEnhancer && !isPromise(sent.payload))) return
  const harm = isPromise(sent.payload)
    ? 'Middleware such as redux-promise will not await its payload.'
    : 'Without the enhancer, an entity adapter as its reducer will store the whole action.'
  return `The \`meta\` of "${sent.type}" is no plain object, so its mark is a fifth key, and it is no longer a standard action. ${harm} Make \`meta\` an object.`
}
