/** The actions that Redux and the DevTools make inside the store, and `actionRejected`. */
export function isNeverPatched(type: string): boolean {
  return /^@@(redux\/|INIT$|PAUSED$|patch\/rejected$)/.test(type)
}

/**
 * RTK Query's bookkeeping, which it hands to `next`, and its hooks' questions to its middleware.
 * No matcher is offered these, but a patcher may name one.
 */
export function isLibraryInternal(type: string): boolean {
  return /\/(config\/middlewareRegistered|internalSubscriptions\/subscriptionsUpdated|subscriptions\/internal_(getRTKQSubscriptions|probeSubscription))$/.test(
    type,
  )
}
