import { produce, toolkitProduce } from '../drafts/immerImports'
import { toolkitCanDraft } from '../drafts/secondImmer'
import type { LoosePatcher } from '../types/internal'
import { warnOnce } from './warnOnce'

// A call of one of the Toolkit's helpers, as written or compiled.
const READS_DRAFT = /\b(current|original|createNextState)\d*\)?\(/

/** The helpers may go wrong only in production, so this goes by the patcher's source. */
export function warnIfDraftMisread(patcher: LoosePatcher, input: unknown, type: unknown): void {
  if (toolkitProduce === produce || !READS_DRAFT.test(String(patcher))) return
  if (toolkitCanDraft(input)) return
  warnOnce(
    patcher,
    'Two copies of immer',
    `Two copies of immer are loaded, and the Toolkit's cannot draft this "${String(type)}": it holds a Map, a Set or a cycle. So the Toolkit's \`current\` and \`original\` may misread its draft. Keep one immer (see \`npm ls immer\`), or pass \`{ draft: false }\`.`,
  )
}
