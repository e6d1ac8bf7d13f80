import { markHolder } from '../actions/mark'
import { fail } from '../errors'
import type { PatchEnhancerOptions } from '../types/enhancer'
import type { GetState, Registry, StoreRules } from '../types/internal'
import type { EnhancerObserver, StoreObserver } from '../types/observers'
import { checkDefinition } from './observeDefinitions'
import { observeRuns } from './observeRuns'
import { observeStore } from './observeStore'
import { page, twoCopiesOfPackage, watchForTwoEnhancers } from './setUp/duplicates'
import { rtkQueryNeedsMiddleware } from './setUp/missedCheckpoints'
import { unknownOption } from './setUp/unknownOption'
import { isTraced, printTrace, traceFailed } from './trace'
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

  const twoEnhancers = watchForTwoEnhancers()
  const claim = (getState: GetState): void =>
    warn('Two enhancers on one store', twoEnhancers(getState))

  let hasWarnedOfThunks = false
  function thunkLeftAlone(): void {
    if (hasWarnedOfThunks) return
    const { scoped, storeRules } = getOwnRules()
    const finding = rtkQueryNeedsMiddleware(storeRules, [scoped, globalRegistry])
    hasWarnedOfThunks = !!finding
    warn('RTK Query needs the middleware', finding)
  }
  const newStoreObserver = (): StoreObserver => ({
    ...observeStore(warn, options, claim),
    thunkLeftAlone,
  })

  return {
    defined: (rule, registry) => checkDefinition(warn, rule, registry),
    injecting(name) {
      if (name !== options && (typeof name !== 'string' || !name)) fail('Bad name', name)
    },
    found(action, rules) {
      if (rules[0]?.creator || markHolder(action)) return
      warn('Two copies of the package', twoCopiesOfPackage(action.type))
    },
    observeRun: observeRuns(warn, (action, steps) => {
      const trace = (): void => {
        if (isTraced(action, options)) printTrace(action.type, steps, getOwnRules().storeRules)
      }
      warn('The trace failed', traceFailed(action.type, trace))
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
