import { Depth } from '../types/depth'
import type { GetState, InFlight, LooseAction, LooseDispatch } from '../types/internal'
import type { Intercept } from './intercept'

type Thunk = (dispatch: unknown, ...rest: unknown[]) => unknown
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
  let rootSize = 0

  // RTK Query finds its per-store data by the identity of `dispatch`, so it must get Redux's own.
  const hasRtkQuery = (): boolean => {
    if (rootSize > MAX_SLICES) return false
    const state = Object(getState()) as RootState
    const keys = Object.keys(state)
    rootSize = keys.length
    const isFound = keys.some((key) => state[key]?.config?.reducerPath === key)
    if (process.env.NODE_ENV !== 'production' && isFound) inFlight.observer?.thunkLeftAlone()
    return isFound
  }

  // Each thunk and each `dispatch` has one wrapper, for middleware may tell them by identity.
  const wrappers = new WeakMap<object, object>()
  const wrapOnce = <Fn extends object>(inner: Fn, wrap: (inner: Fn) => Fn): Fn => {
    if (!wrappers.has(inner)) {
      const wrapper = wrap(inner)
      wrappers.set(inner, wrapper)
      wrappers.set(wrapper, wrapper)
    }
    return wrappers.get(inner) as Fn
  }

  // A proxy keeps the thunk's name and properties: the Toolkit spots an uncalled creator by them.
  const wrapThunk = (thunk: Thunk): Thunk =>
    new Proxy(thunk, {
      // A proxy has no source text, by which an offline queue may tell thunks apart.
      get(_thunk, key) {
        const value = thunk[key as keyof Thunk] as unknown
        return value === Function.prototype.toString ? () => thunk.toString() : value
      },
      apply: (_thunk, _this, [dispatch, ...rest]: unknown[]) =>
        thunk(
          typeof dispatch === 'function'
            ? wrapOnce(dispatch as LooseDispatch, wrapDispatch)
            : dispatch,
          ...rest,
        ),
    })

  const wrapIfThunk = (action: LooseAction): LooseAction =>
    typeof action === 'function' && !inFlight.hasMiddleware && !hasRtkQuery()
      ? (wrapOnce(action, wrapThunk) as never)
      : action

  const wrapDispatch = (next: LooseDispatch): LooseDispatch =>
    intercept(next, getState, inFlight, Depth.Dispatch, wrapIfThunk)

  return wrapDispatch(storeDispatch)
}
