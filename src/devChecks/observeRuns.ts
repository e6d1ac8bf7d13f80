import { isRejection } from '../actions/rejection'
import { rejectionCount } from '../actions/rejectionCount'
import type { LooseAction } from '../types/internal'
import type { EnhancerObserver, Step } from '../types/observers'
import { assertNoDraftEscaped, deadDraftInInstance } from './patcher/escapedDrafts'
import { matcherMatchesEverything } from './patcher/matcherMatchesEverything'
import { now, watchForSlowPatchers } from './patcher/patcherIsSlow'
import { endOfRequestRejected, subscriptionRejected } from './patcher/requestRejected'
import {
  anotherTypeReturned,
  payloadReturned,
  promiseLost,
  rejectionNotReturned,
} from './patcher/results'
import { twoCopiesOfImmer } from './setUp/duplicates'
import { patchedOnlyAtReducer } from './setUp/missedCheckpoints'
import type { Warn } from './warn'

export function observeRuns(
  warn: Warn,
  onEnd: (action: LooseAction, steps: Step[]) => void,
): EnhancerObserver['observeRun'] {
  const patcherIsSlow = watchForSlowPatchers()
  let runs = 0

  return (action, getState, route) => {
    const { type } = action
    const start = { time: now(), rejections: rejectionCount.made, runs: ++runs }
    const steps: Step[] = []
    return {
      asked(asked, answer) {
        warn('A matcher matches everything', matcherMatchesEverything(asked, answer))
      },
      draftMade: ({ suitsToolkit }) =>
        warn('Two copies of immer', twoCopiesOfImmer(type, suitsToolkit)),
      draftEnded(input, output) {
        const innerInstances = assertNoDraftEscaped(output, input, type)
        warn('A dead draft is deep in an instance', deadDraftInInstance(type, innerInstances))
      },
      ran(step) {
        const { before, after } = step
        steps.push(step)
        const rejectionsMade = rejectionCount.made - start.rejections
        // A patcher may run others, through `.patch`. Their rejections are not its own.
        rejectionCount.made = start.rejections
        if (isRejection(after)) return
        warn('A rejection was not returned', rejectionNotReturned(type, rejectionsMade))
        warn('A promise was lost', promiseLost(before, after))
        const asPayload = payloadReturned(step)
        const hasNested = runs > start.runs
        if (asPayload) warn('A payload was returned for an action', asPayload)
        else warn('Another type was returned', anotherTypeReturned(step, { hasNested }))
      },
      ended(result) {
        warn('A patcher is slow', patcherIsSlow(type, now() - start.time))
        if (!steps.length) return
        onEnd(action, steps)
        if (isRejection(result)) {
          warn('The end of a request was rejected', endOfRequestRejected(action, result, getState))
          warn('A subscription was rejected', subscriptionRejected(action))
        }
        warn('Patched only at the reducer', patchedOnlyAtReducer(type, route, steps))
      },
    }
  }
}
