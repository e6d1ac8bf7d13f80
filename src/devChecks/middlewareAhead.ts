import type { LooseDispatch } from '../types/internal'

/** For an action that `.middleware` has patched, at its `checkpoint`. */
export function middlewareAhead(
  type: string,
  innerDispatch: LooseDispatch,
  checkpoint: LooseDispatch,
): string | undefined {
  // `applyMiddleware` makes the first middleware's function the store's `dispatch`. Such a function
  // seldom has a name, and that of an enhancer in between mostly has one.
  if (innerDispatch === checkpoint || innerDispatch.name) return
  return `Something stands between the enhancer and \`enhancer.middleware\`. If it is other middleware, it saw "${type}" before that was patched or rejected. Put \`enhancer.middleware\` first: in the last \`.prepend\`, since each goes before those above it. If it is an enhancer, or belongs ahead, pass \`{ allowMiddlewareAhead: true }\`.`
}
