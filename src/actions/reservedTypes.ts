// The DevTools' start and pause, and `actionRejected`.
const NEVER_PATCHED = ['@@INIT', '@@PAUSED', '@@patch/rejected']

// Each follows the `reducerPath` of an API.
const RTK_QUERY_ENDINGS = [
  '/config/middlewareRegistered',
  '/queries/removeQueryResult',
  '/mutations/removeMutationResult',
  '/internalSubscriptions/subscriptionsUpdated',
  '/subscriptions/unsubscribeQueryResult',
  '/subscriptions/updateSubscriptionOptions',
  '/subscriptions/internal_getRTKQSubscriptions',
  '/subscriptions/internal_probeSubscription',
]

// RTK Query's actions for focus and connection.
const RTK_QUERY_PREFIX = '__rtkq/'

const MIDDLEWARE_COMMANDS = [
  'listenerMiddleware/add',
  'listenerMiddleware/remove',
  'listenerMiddleware/removeAll',
  'dynamicMiddleware/add',
]

/** The actions that Redux and the DevTools make inside the store, and `actionRejected`. */
export function isNeverPatched(type: string): boolean {
  return type.startsWith('@@redux/') || NEVER_PATCHED.includes(type)
}

/**
 * What the Toolkit tells itself, as opposed to what the app asks for. A broad rule would break the
 * Toolkit, so no matcher is offered these. A patcher may still name one.
 */
export function isToolkitInternal(type: string): boolean {
  return (
    RTK_QUERY_ENDINGS.some((ending) => type.endsWith(ending)) ||
    type.startsWith(RTK_QUERY_PREFIX) ||
    MIDDLEWARE_COMMANDS.includes(type)
  )
}
