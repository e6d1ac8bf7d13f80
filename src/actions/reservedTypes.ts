/** The actions that Redux and the DevTools make inside the store, and `actionRejected`. */
export function isNeverPatched(type: string): boolean {
  return /^@@(redux\/|INIT$|PAUSED$|patch\/rejected$)/.test(type)
}

const TOOLKIT_INTERNAL = [
  // RTK Query's set-up, subscriptions and expiry, after the API's `reducerPath`.
  /\/(config\/middlewareRegistered|internalSubscriptions\/subscriptionsUpdated)$/,
  /\/subscriptions\/(unsubscribeQueryResult|updateSubscriptionOptions)$/,
  /\/subscriptions\/internal_(getRTKQSubscriptions|probeSubscription)$/,
  /\/(queries\/removeQueryResult|mutations\/removeMutationResult)$/,
  // Its focus and connection.
  /^__rtkq\//,
  // Commands to the Toolkit's middleware.
  /^(listenerMiddleware\/(add|remove|removeAll)|dynamicMiddleware\/add)$/,
]

/**
 * What the Toolkit tells itself, as opposed to what the app asks for. A broad rule would break the
 * Toolkit, so no matcher is offered these. A patcher may still name one.
 */
export function isToolkitInternal(type: string): boolean {
  return TOOLKIT_INTERNAL.some((pattern) => pattern.test(type))
}
