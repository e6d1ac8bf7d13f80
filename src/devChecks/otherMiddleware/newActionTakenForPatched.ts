import { markHolder } from '../../actions/mark'
import type { LooseAction } from '../../types/internal'
import { holdsAllOf } from '../values'

export function newActionTakenForPatched(
  sent: LooseAction,
  arrived: LooseAction,
): string | undefined {
  if (!markHolder(sent) || markHolder(arrived)) return
  const keys = Object.keys(sent).filter(
    (key) => key === 'payload' || (key !== 'meta' && key in arrived),
  )
  const isRebuilt = keys.every((key) => holdsAllOf(arrived[key], sent[key]))
  if (isRebuilt) return
  return `A middleware sent on an unmarked "${sent.type}" ahead of the patched one, or in its place. It was taken for a copy of that one, and was neither patched nor rejected. If it is a new action, send it through \`dispatch\` with \`enhancer.middleware\` prepended. If it is a copy, keep its \`meta\`.`
}
