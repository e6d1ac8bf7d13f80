import { isPatched, markHolder } from '../actions/mark'
import { fail } from '../errors'
import type { PatchEnhancerOptions } from '../types/enhancer'
import type { GetState, LooseAction, Registry, StoreRules } from '../types/internal'
import type { EnhancerObserver, StoreObserver } from '../types/observers'
import { checkDefinition } from './observeDefinitions'
import { observeRuns } from './observeRuns'
import { observeStore } from './observeStore'
import { watchForStoredMarks } from './patcher/storedMarkSentAgain'
import { page, twoCopiesOfPackage, watchForTwoEnhancers } from './setUp/duplicates'
import { rtkQueryNeedsMiddleware } from './setUp/missedCheckpoints'
import { devToolsOutside } from './setUp/order'
import { unknownOption } from './setUp/unknownOption'
import { createTrace, printSkip, printTrace } from './trace'
import { createWarn } from './warn'

const OPTIONS = ['patchers', 'onPatch', 'sanitizeRejected', 'trace', 'allowMiddlewareAhead']

export function observeEnhancer(
  options: PatchEnhancerOptions,
  globalRegistry: Registry,
  getOwnRules: () => { scoped: Registry; storeRules: StoreRules },
): EnhancerObserver {
  if (typeof options !== 'object') fail('Bad set-up', 'createPatchEnhancer')
  const warn = createWarn()
  warn('An option is unknown', unknownOption(options, OPTIONS, 'the enhancer'))
  page().withEnhancer.add(globalRegistry)

  const trace = createTrace(options)
  const twoEnhancers = watchForTwoEnhancers()
  const storedMarkSentAgain = watchForStoredMarks()
  const metOrdinaryRule = new WeakSet<LooseAction>()
  const ofStores = new WeakSet<GetState>()
  const claim = (getState: GetState): void => {
    ofStores.add(getState)
    warn('Two enhancers on one store', twoEnhancers(getState))
  }

  let hasWarnedOfThunks = false
  function thunkLeftAlone(): void {
    if (hasWarnedOfThunks) return
    const { scoped, storeRules } = getOwnRules()
    const finding = rtkQueryNeedsMiddleware(storeRules, [scoped, globalRegistry])
    hasWarnedOfThunks = !!finding
    warn('RTK Query needs the middleware', finding)
  }
  const newStoreObserver = (): StoreObserver => ({
    ...observeStore(warn, options, claim, metOrdinaryRule),
    thunkLeftAlone,
  })

  return {
    defined: (rule, registry) => checkDefinition(warn, rule, registry),
    injecting(name) {
      if (typeof name !== 'string' || !name) fail('Bad name', name)
    },
    found(action, rules, getState) {
      if (!markHolder(action)) {
        warn('The DevTools are outside the enhancer', devToolsOutside(action))
        if (!rules[0]?.creator) warn('Two copies of the package', twoCopiesOfPackage(action.type))
      } else if (isPatched(action) && rules.some((rule) => !rule.everyDispatch)) {
        warn('The trace failed', trace(action, printSkip))
        // `.patch` and the last guard bring a `getState` of their own.
        const isDispatched = ofStores.has(getState)
        warn(
          'A stored mark was sent again',
          storedMarkSentAgain(action, getState, { isDispatched }),
        )
      }
    },
    observeRun: observeRuns(warn, (action, steps) => {
      if (steps.some(({ rule }) => !rule.everyDispatch)) metOrdinaryRule.add(action)
      const log = (type: string): void => printTrace(type, steps, getOwnRules().storeRules)
      warn('The trace failed', trace(action, log))
    }),
    enhancing(createStore) {
      if (typeof createStore !== 'function') fail('Bad set-up', 'middleware')
      return newStoreObserver()
    },
    addingMiddleware({ getState }, observer = newStoreObserver()) {
      if (typeof getState !== 'function') fail('Bad set-up', 'enhancers')
      return observer
    },
  }
}
