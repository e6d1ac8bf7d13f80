// The actions of an async thunk, or of RTK Query, only report what becomes of a request.
import { fieldOf } from '../../drafts/fields'
import type { GetState, LooseAction, LooseRejection } from '../../types/internal'
import { isObject } from '../values'

export function startOfRequestRejected({ type, meta }: LooseAction): string | undefined {
  if (!isObject(meta) || meta.requestStatus !== 'pending') return
  return `"${type}" was rejected, but its request goes out all the same. To stop a thunk, give it a \`condition\`. For RTK Query, check before you start the request, or in its \`baseQuery\`.`
}

export function endOfRequestRejected(
  action: LooseAction,
  { dropped }: LooseRejection,
  getState: GetState,
): string | undefined {
  const { type, meta } = action
  // After a failed `condition`, no request has started.
  if (!isObject(meta) || meta.condition) return
  if (meta.requestStatus !== 'fulfilled' && meta.requestStatus !== 'rejected') return

  const reducerPath = reducerPathOf(action)
  const isQuery = reducerPath !== undefined
  // A drop is how an app ignores a thunk's stale result.
  if (dropped && !isQuery) return

  const ofTags =
    isQuery && waitsToInvalidate(fieldOf(getState(), reducerPath))
      ? ' While RTK Query waits for it, no tag of that API is invalidated.'
      : ''
  const cure = isQuery
    ? 'To fail a request, return an `error` from the `baseQuery`, or throw in `transformResponse`.'
    : 'To fail a request, return `rejectWithValue` from the thunk. To ignore a stale result, return `dropAction()`.'
  return `"${type}" was rejected, so reducers that wait for it will show its request as pending for ever.${ofTags} Let this action through. ${cure}`
}

function waitsToInvalidate(apiState: unknown): boolean {
  return fieldOf(fieldOf(apiState, 'config'), 'invalidationBehavior') === 'delayed'
}

export function subscriptionRejected(action: LooseAction): string | undefined {
  const { type, meta } = action
  const subscribes = fieldOf(meta, 'condition') && fieldOf(fieldOf(meta, 'arg'), 'subscribe')
  if (!subscribes || reducerPathOf(action) === undefined) return
  return `"${type}" was rejected. RTK Query sent it to register another subscriber to a cached query, not to report a failure. That subscription is lost, so the entry can expire while it is in use. Have the rule skip an action that has \`meta.condition\`.`
}

/** For an action of an RTK Query request: the key of that API's slice. */
function reducerPathOf({ type, meta }: LooseAction): string | undefined {
  // An app's own thunk may be called `executeQuery` too.
  if (!fieldOf(fieldOf(meta, 'arg'), 'endpointName')) return
  return /^(.*)\/execute(Query|Mutation)\/\w+$/.exec(type)?.[1]
}
