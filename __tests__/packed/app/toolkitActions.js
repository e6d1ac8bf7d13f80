// Every action that the installed Toolkit defines, sorted by whether matchers are offered it.
import { createPatchEnhancer } from 'redux-patch-action-enhancer'

/** What the app asks for. */
const OFFERED = [
  'api/invalidateTags',
  'api/resetApiState',
  'api/queries/queryResultPatched',
  'api/queries/cacheEntriesUpserted',
  // The second half of an edit to the cache, which must share the fate of the first.
  'api/invalidation/updateProvidedBy',
]

/** What the Toolkit tells itself. */
const NOT_OFFERED = [
  'api/config/middlewareRegistered',
  'api/internalSubscriptions/subscriptionsUpdated',
  'api/subscriptions/internal_getRTKQSubscriptions',
  'api/subscriptions/internal_probeSubscription',
  'api/subscriptions/unsubscribeQueryResult',
  'api/subscriptions/updateSubscriptionOptions',
  'api/queries/removeQueryResult',
  'api/mutations/removeMutationResult',
  ...['focused', 'unfocused', 'online', 'offline'].map((event) => `__rtkq/${event}`),
  ...['add', 'remove', 'removeAll'].map((command) => `listenerMiddleware/${command}`),
  'dynamicMiddleware/add',
]

/** Gives a line for each action of the Toolkit that is in neither list, or is treated otherwise. */
export function missortedActions(toolkit, query) {
  const api = query.createApi({ baseQuery: query.fakeBaseQuery(), endpoints: () => ({}) })
  const dynamic = toolkit.createDynamicMiddleware?.() ?? {}
  const types = [toolkit, query, dynamic, api.internalActions, api.util]
    .flatMap((holder) => Object.values(holder))
    .filter((value) => typeof value?.match === 'function' && value.type)
    .map(({ type }) => type)
  if (types.length < 18) return [`Found only these: ${types}`]

  const offered = new Set()
  const { patch } = createPatchEnhancer({
    patchers: (builder) =>
      builder.addMatcher(
        ({ type }) => void offered.add(type),
        () => {},
      ),
  })
  for (const type of types) patch({ type }, {})
  return types
    .filter((type) => !(offered.has(type) ? OFFERED : NOT_OFFERED).includes(type))
    .map((type) => `${type} is ${offered.has(type) ? '' : 'not '}offered, but is not listed so`)
}
