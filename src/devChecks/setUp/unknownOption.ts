import { isObject } from '../values'

export function unknownOption(options: unknown, known: string[], of: string): string | undefined {
  const unknown = Object.keys(isObject(options) ? options : {}).filter(
    (key) => !known.includes(key),
  )
  if (!unknown.length) return
  const advice = unknown.includes('everyDispatch')
    ? ' Only `addCase` and `addMatcher` take `everyDispatch`: move what must run at every dispatch into such a rule.'
    : ''
  return `The options of ${of} have \`${unknown.join('`, `')}\`, which is unknown and does nothing. Its options are: \`${known.join('`, `')}\`.${advice}`
}
