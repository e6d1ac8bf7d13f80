import type { Registry, Rule } from '../types/internal'
import type { DefinitionObserver } from '../types/observers'
import { typeDefinedAgain, typeNeverPatched } from './patcher/definitions'
import { page } from './setUp/duplicates'
import { unknownOption } from './setUp/unknownOption'
import { createWarn, type Warn } from './warn'

export function checkDefinition(
  warn: Warn,
  { type, options, creator }: Rule,
  registry?: Registry,
): void {
  const known = creator ? ['draft'] : ['draft', 'everyDispatch']
  warn('An option is unknown', unknownOption(options, known, `"${type ?? 'addMatcher'}"`))
  if (!type) return
  warn('A type was defined again', typeDefinedAgain(type, registry))
  warn('A type is never patched', typeNeverPatched(type))
}

export function observeGlobalRegistry(): DefinitionObserver {
  const warn = createWarn()
  return {
    defined(rule, registry) {
      if (registry) page().withPatchers.add(registry)
      checkDefinition(warn, rule, registry)
    },
  }
}
