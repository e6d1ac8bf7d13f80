/** The actions that Redux and the DevTools make inside the store, and `actionRejected`. */
export function isNeverPatched(type: string): boolean {
  return /^@@(redux\/|INIT$|PAUSED$|patch\/rejected$)/.test(type)
}

/**
 * What the Toolkit tells itself, as opposed to what the app asks for. A broad rule would break the
 * Toolkit, so no matcher is offered these. A patcher may still name one.
 */
export function isToolkitInternal(type: string): boolean {
  // prettier-ignore
  return (
    // RTK Query's set-up, expiry and subscriptions, after the API's `reducerPath`.
    /\/(config\/middlewareRegistered|queries\/removeQueryResult|mutations\/removeMutationResult|internalSubscriptions\/subscriptionsUpdated)$/.test(type) ||
    /\/subscriptions\/(unsubscribeQueryResult|updateSubscriptionOptions|internal_(getRTKQSubscriptions|probeSubscription))$/.test(type) ||
    // Its focus and connection, and commands to the Toolkit's middleware.
    /^(__rtkq\/|listenerMiddleware\/(add|remove|removeAll)$|dynamicMiddleware\/add$)/.test(type)
  )
}
