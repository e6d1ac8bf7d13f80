import type { GetState, LooseDispatch } from '../types/internal'
import { DISPATCH, type InFlight } from './inFlight'
import type { Intercept } from './intercept'

type RootState = Record<string, { config?: { reducerPath?: unknown } } | undefined>

// A root with more keys than this is a table of rows, not of slices.
const MAX_SLICES = 1000

/** Makes `store.dispatch`: a checkpoint that hands each thunk a `dispatch` which is one too. */
export function interceptWithThunks(
  intercept: Intercept,
  storeDispatch: LooseDispatch,
  getState: GetState,
  inFlight: InFlight,
): LooseDispatch {
  let patchingDispatch: LooseDispatch | undefined
  let rootSize = 0

  // RTK Query finds its per-store data by the identity of `dispatch`, so it must get Redux's own.
  const hasRtkQuery = (): boolean => {
    if (rootSize > MAX_SLICES) return false
    const state = Object(getState()) as RootState
    const keys = Object.keys(state)
    rootSize = keys.length
    return keys.some((key) => state[key]?.config?.reducerPath === key)
  }

  // Middleware reads a thunk's properties: the Toolkit spots an uncalled creator by them.
  const wrapThunk = (thunk: LooseDispatch): LooseDispatch =>
    Object.assign(
      (dispatch: unknown, ...rest: unknown[]) =>
        thunk(
          typeof dispatch === 'function'
            ? (patchingDispatch ??= wrapDispatch(dispatch as LooseDispatch))
            : dispatch,
          ...rest,
        ),
      thunk,
    )

  const wrapDispatch = (next: LooseDispatch): LooseDispatch => {
    const sendOn: LooseDispatch = (action, ...rest) => {
      const needsWrapping =
        typeof action === 'function' && !inFlight.hasMiddleware && !hasRtkQuery()
      return next(needsWrapping ? wrapThunk(action as LooseDispatch) : action, ...rest)
    }
    return intercept(sendOn, getState, inFlight, DISPATCH)
  }
  return wrapDispatch(storeDispatch)
}
