import { warnOvertaken, warnPatchedLate } from './devChecks/lastGuard'
import { fail } from './errors'
import { isPatched, markHolder } from './mark'
import { assertNotPatching } from './patchAction'
import { createThunkWrapper } from './thunks'
import type {
  GetState,
  LooseAction,
  LooseDispatch,
  LooseReducer,
  PatchAction,
} from './types/internal'

/** The places where one store's actions are patched. They share what is on its way down. */
export interface PatchPoints {
  /** For `store.dispatch`, and through it the `dispatch` of thunks. */
  forStore: (next: LooseDispatch, getState: GetState) => LooseDispatch
  /** For `enhancer.middleware`. `insideEnhancer` is false where the enhancer came by `.concat`. */
  forMiddleware: (next: LooseDispatch, getState: GetState, insideEnhancer: boolean) => LooseDispatch
  /** The last guard, for the root reducer. */
  forReducer: (reducer: LooseReducer) => LooseReducer
}

/** One action's way from a `dispatch` down to the reducer. */
interface Trip {
  sent: unknown
  /** Set if `sent` is patched: the next action of this type is what middleware made of it. */
  type: string | undefined
  /** It has passed the second of `store.dispatch` and the middleware. */
  relayed: boolean
  /** What reached the reducer for it. */
  arrived: LooseAction | undefined
}

export function createPatchPoints(
  patchAction: PatchAction,
  onPatch?: (patched: LooseAction, original: LooseAction) => void,
): PatchPoints {
  let trip: Trip | undefined
  // Which point comes second, where the store has both the enhancer and its middleware.
  let second: 'middleware' | 'store' | undefined
  // Patched actions that lost or outdated their mark on the way, which the DevTools may replay.
  const remade = new WeakSet<object>()

  const isOnTrip = (action: unknown): boolean =>
    action === trip?.sent || (!!trip?.type && trip.type === (action as LooseAction | undefined)?.type)

  const intercept = (next: LooseDispatch, getState: GetState, point: typeof second): LooseDispatch => {
    const wrapThunk = createThunkWrapper(getState, (dispatch) => intercept(dispatch, getState, point))

    return (action, ...rest) => {
      assertNotPatching()
      if (point === second && trip && !trip.relayed && !trip.arrived && isOnTrip(action)) {
        trip.relayed = true
        return next(action, ...rest)
      }

      const sent = (
        typeof action === 'function' && point === 'store' && !second
          ? wrapThunk(action as LooseDispatch)
          : patchAction(action, getState)
      ) as LooseAction | undefined
      const original = action as LooseAction
      const type = sent?.type
      if (sent !== action && typeof action !== 'function') onPatch?.(sent as LooseAction, original)

      const outer = trip
      trip = {
        sent,
        type: type && markHolder(sent) && type,
        relayed: point === second,
        arrived: undefined,
      }
      try {
        const result = next(sent, ...rest)
        // The caller learns of a rejection, whatever middleware returns.
        return type && type !== original.type ? sent : result
      } finally {
        trip = outer
      }
    }
  }

  const guard = (action: LooseAction, state: unknown): LooseAction => {
    assertNotPatching()
    if (trip && !trip.arrived && isOnTrip(action)) {
      trip.arrived = action
      if (trip.type && !isPatched(action)) remade.add(action)
      return action
    }
    if (process.env.NODE_ENV !== 'production') {
      if (action === trip?.sent && trip.type && trip.arrived && !markHolder(trip.arrived)) {
        warnOvertaken(patchAction, action.type)
      }
    }
    if (remade.has(action) || (second && markHolder(action))) return action

    const patched = patchAction(action, () => state)
    // Middleware has seen the action, and would carry on as if it had been accepted.
    if (patched.type !== action.type) fail('Rejected after middleware', action.type, { cause: patched })
    if (process.env.NODE_ENV !== 'production') {
      if (patched !== action) warnPatchedLate(patchAction, action.type, !!second)
    }
    return patched
  }

  return {
    forStore: (next, getState) => intercept(next, getState, 'store'),
    forMiddleware(next, getState, insideEnhancer) {
      second = insideEnhancer ? 'middleware' : 'store'
      return intercept(next, getState, 'middleware')
    },
    forReducer: (reducer) => (state, action) => reducer(state, guard(action, state)),
  }
}
