// The enhancer belongs outside the middleware and the DevTools, and `.middleware` first in the chain.
import type { GetState, LooseAction, LooseDispatch, StoreApi } from '../../types/internal'
import { isObject } from '../values'

export const ENHANCER_INSIDE =
  'The enhancer sits inside the middleware, which may therefore see actions before they are patched or rejected. Add it with `getDefaultEnhancers().prepend(enhancer)`, not `.concat`. Where a library puts it there, use its `.middleware` alone.'

/** Gives a `getState` that reports being called by middleware, which must then be outside. */
export function watchGetState(inner: StoreApi, report: () => void): GetState | undefined {
  // A chain of middleware has no name. It holds the real `getState`, so the app must get that too.
  if (!inner.dispatch.name) return
  return function getState(this: unknown, ...args: []): unknown {
    if (isMiddlewareApi(this)) report()
    return inner.getState.apply(this, args)
  }
}

// As Redux 4 and 5 make it. Sagas and tests make similar objects.
function isMiddlewareApi(value: unknown): boolean {
  const hasItsKeys = isObject(value) && Object.keys(value).join() === 'getState,dispatch'
  return hasItsKeys && typeof value.dispatch === 'function' && value.dispatch.name === 'dispatch'
}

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

/** The DevTools' instrument wraps each action in one of its own, for the store inside it. */
export function devToolsOutside(action: LooseAction): string | undefined {
  const isWrapped =
    action.type === 'PERFORM_ACTION' &&
    ['action', 'timestamp', 'stack'].every((key) => key in action)
  if (!isWrapped) return
  return "The DevTools' `instrument()` is outside the enhancer, which therefore gets the DevTools' own actions and state in place of yours. Put the enhancer first: `compose(enhancer, instrument())`, or `getDefaultEnhancers().prepend(enhancer).concat(instrument())`."
}
