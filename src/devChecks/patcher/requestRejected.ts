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
  const harm = `"${type}" was rejected, so reducers that saw its request start will show it as pending for ever.`

  const reducerPath = reducerPathOf(action)
  if (reducerPath === undefined) {
    // A drop is how an app ignores a stale result.
    if (dropped) return
    return `${harm} To fail the request, return \`rejectWithValue\` from the thunk. To ignore a stale result, return \`dropAction()\`.`
  }
  const config = fieldOf(fieldOf(getState(), reducerPath), 'config')
  const ofTags =
    fieldOf(config, 'invalidationBehavior') === 'delayed'
      ? ' While it is pending, no tag of that API is invalidated.'
      : ''
  return `${harm}${ofTags} To fail the request, return an \`error\` from the \`baseQuery\`, or throw in \`transformResponse\`.`
}

export function subscriptionRejected(action: LooseAction): string | undefined {
  const { type, meta } = action
  const subscribes = fieldOf(meta, 'condition') && fieldOf(fieldOf(meta, 'arg'), 'subscribe')
  if (!subscribes || reducerPathOf(action) === undefined) return
  return `"${type}" was rejected, but this one reports no failure: RTK Query registers a further subscriber to a cached query by it. That subscription is lost, so the entry can expire while it is in use. Have the rule skip an action that has \`meta.condition\`.`
}

/** For an action of an RTK Query request: the key of that API's slice. */
function reducerPathOf({ type, meta }: LooseAction): string | undefined {
  // An app's own thunk may be called `executeQuery` too.
  if (!fieldOf(fieldOf(meta, 'arg'), 'endpointName')) return
  return /^(.*)\/execute(Query|Mutation)\/\w+$/.exec(type)?.[1]
}
