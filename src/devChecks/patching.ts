// Checks of all that is done to one action.
import { isRejection } from '../actions/rejection'
import type { PatchEnhancerOptions } from '../types/enhancer'
import type { LooseAction, PatchAction } from '../types/internal'
import { tracing } from './steps'
import { printTrace } from './trace'
import { isObject } from './values'
import { warnOnce } from './warnOnce'

const SLOW_MS = 32

/** Calls `runRules`, with the checks around it. */
export function watchPatching<Result extends object>(
  patchAction: PatchAction,
  options: PatchEnhancerOptions,
  action: LooseAction,
  runRules: () => Result,
): Result {
  // A patcher may patch other actions, through `.patch`. Each has its own steps.
  const outer = tracing.steps
  const steps = (tracing.steps = options.trace ? [] : undefined)
  const started = Date.now()
  try {
    const result = runRules()
    warnIfSlow(patchAction, action.type, Date.now() - started)
    if (steps?.length) printTrace(action.type, steps)
    if (isRejection(result)) warnIfPartOfRequest(patchAction, action)
    return result
  } finally {
    tracing.steps = outer
  }
}

const slowLastTime = /* @__PURE__ */ new WeakMap<PatchAction, Set<string>>()

// One slow run proves nothing: a busy machine, the collector or a breakpoint can stall any code.
function warnIfSlow(patchAction: PatchAction, type: string, ms: number): void {
  const types = slowLastTime.get(patchAction) ?? new Set()
  const wasSlow = types.delete(type)
  if (ms <= SLOW_MS) return
  slowLastTime.set(patchAction, types.add(type))
  if (!wasSlow) return
  warnOnce(
    patchAction,
    'A patcher is slow',
    `Patching "${type}" took over ${SLOW_MS} ms, twice in a row. Reading much of a payload through a draft is slow: if the patcher returns its result, pass \`{ draft: false }\`.`,
  )
}

function warnIfPartOfRequest(patchAction: PatchAction, { type, meta }: LooseAction): void {
  const status = isObject(meta) && meta.requestStatus
  if (status === 'pending') {
    warnOnce(
      patchAction,
      'The start of a request was rejected',
      `"${type}" was rejected, but its request goes out all the same. To stop a thunk, give it a \`condition\`. For RTK Query, check before you start the request, or in its \`baseQuery\`.`,
    )
  } else if (status === 'fulfilled' || status === 'rejected') {
    warnOnce(
      patchAction,
      'The end of a request was rejected',
      `"${type}" was rejected, so reducers will show its request as pending for ever. Return \`rejectWithValue\` from the thunk instead.`,
    )
  }
}
