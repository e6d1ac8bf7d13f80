import type { LooseAction } from '../../types/internal'
import { isObject } from '../values'

export function startOfRequestRejected({ type, meta }: LooseAction): string | undefined {
  if (!isObject(meta) || meta.requestStatus !== 'pending') return
  return `"${type}" was rejected, but its request goes out all the same. To stop a thunk, give it a \`condition\`. For RTK Query, check before you start the request, or in its \`baseQuery\`.`
}

export function endOfRequestRejected({ type, meta }: LooseAction): string | undefined {
  const status = isObject(meta) && meta.requestStatus
  if (status !== 'fulfilled' && status !== 'rejected') return
  const ofTags = /\/execute(Query|Mutation)\//.test(type)
    ? ' On Toolkit 2, no tag of that API is invalidated from now on, since that waits for all requests.'
    : ''
  return `"${type}" was rejected, so reducers will show its request as pending for ever.${ofTags} Return \`rejectWithValue\` from the thunk instead.`
}
