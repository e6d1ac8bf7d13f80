import { markHolder } from '../actions/mark'
import { fail } from '../errors'
import type { PatchEnhancerOptions } from '../types/enhancer'
import type { GetState, Registry, Rule } from '../types/internal'
import type { EnhancerObserver } from '../types/observers'
import { checkDefinition } from './observeDefinitions'
import { observeRuns } from './observeRuns'
import { observeStore } from './observeStore'
import { rtkQueryNeedsMiddleware } from './rtkQueryNeedsMiddleware'
import { page, twoCopiesOfPackage } from './twoCopiesOfPackage'
import { watchForTwoEnhancers } from './twoEnhancers'
import { unknownOption } from './unknownOption'
import { createWarn } from './warn'

const OPTIONS = ['patchers', 'onPatch', 'sanitizeRejected', 'trace', 'allowMiddlewareAhead']

export function observeEnhancer(
  options: PatchEnhancerOptions,
  globalRegistry: Registry,
  getOwnRules: () => { scoped: Registry; storeRules: Rule[] },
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

  return {
    defined: (rule, registry) => checkDefinition(warn, rule, registry),
    found(action, rules) {
      if (rules[0]?.creator || markHolder(action)) return
      warn('Two copies of the package', twoCopiesOfPackage(action.type))
    },
    observeRun: observeRuns(warn, options),
    observeStore: () => ({ ...observeStore(warn, options, claim), thunkLeftAlone }),
  }
}
