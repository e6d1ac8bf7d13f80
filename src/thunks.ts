import type { GetState, LooseDispatch } from './types/internal'

export type WrapThunk = (thunk: LooseDispatch) => LooseDispatch

type RootState = Record<string, { config?: { reducerPath?: unknown } } | undefined>

// A root with more keys than this is a table of rows, not of slices.
const MAX_SLICES = 1000

/** Gives a function that makes a thunk receive a patching `dispatch`, the same one each time. */
export function createThunkWrapper(
  getState: GetState,
  intercept: (dispatch: LooseDispatch) => LooseDispatch,
): WrapThunk {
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

  return (thunk) =>
    hasRtkQuery()
      ? thunk
      : // Middleware reads a thunk's properties: the Toolkit spots an uncalled creator by them.
        Object.assign(
          (dispatch: unknown, ...rest: unknown[]) =>
            thunk(
              typeof dispatch === 'function'
                ? (patchingDispatch ??= intercept(dispatch as LooseDispatch))
                : dispatch,
              ...rest,
            ),
          thunk,
        )
}
