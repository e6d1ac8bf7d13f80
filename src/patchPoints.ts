import { warnOvertaken, warnPatchedLate } from './devChecks/lastGuard'
import { fail } from './errors'
import { isPatched, markHolder } from './mark'
import { assertNotPatching } from './patchAction'
import { createThunkWrapper, type WrapThunk } from './thunks'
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

type Point = 'store' | 'middleware'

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

function isAwaited({ sent, type, arrived }: Trip, action: unknown): boolean {
  return (
    !arrived && (action === sent || (!!type && type === (action as LooseAction | undefined)?.type))
  )
}

export function createPatchPoints(
  patchAction: PatchAction,
  onPatch?: (patched: LooseAction, original: LooseAction) => void,
): PatchPoints {
  let trip: Trip | undefined
  // Which point comes second, where the store has both the enhancer and its middleware.
  let second: Point | undefined
  // Patched actions that lost or outdated their mark on the way, which the DevTools may replay.
  const remade = new WeakSet<object>()

  const intercept =
    (next: LooseDispatch, getState: GetState, point: Point, wrapThunk?: WrapThunk): LooseDispatch =>
    (action, ...rest) => {
      assertNotPatching()
      const outer = trip
      // `!!second` is only for speed.
      const relayed = !!second && point === second
      if (relayed && outer && !outer.relayed && isAwaited(outer, action)) {
        outer.relayed = true
        return next(action, ...rest)
      }

      const sent = patchAction(action, getState) as LooseAction
      const patched = sent !== action
      if (patched) onPatch?.(sent, action as LooseAction)

      const type = patched || (sent && markHolder(sent)) ? sent.type : undefined
      trip = { sent, type, relayed, arrived: undefined }
      try {
        const isThunk = typeof action === 'function' && wrapThunk && !second
        const result = next(isThunk ? wrapThunk(action as LooseDispatch) : sent, ...rest)
        // The caller learns of a rejection, whatever middleware returns.
        return patched && type !== (action as LooseAction).type ? sent : result
      } finally {
        trip = outer
      }
    }

  const guard = (action: LooseAction, state: unknown): LooseAction => {
    assertNotPatching()
    if (trip && isAwaited(trip, action)) {
      trip.arrived = action
      if (action !== trip.sent && !isPatched(action)) remade.add(action)
      return action
    }
    return patchLate(action, state)
  }

  const patchLate = (action: LooseAction, state: unknown): LooseAction => {
    if (process.env.NODE_ENV !== 'production') {
      if (action === trip?.sent && trip.type && trip.arrived && !markHolder(trip.arrived)) {
        warnOvertaken(patchAction, action.type)
      }
    }
    if (remade.has(action) || (second && markHolder(action))) return action

    const patched = patchAction(action, () => state)
    // Middleware has seen the action, and would carry on as if it had been accepted.
    if (patched.type !== action.type)
      fail('Rejected after middleware', action.type, { cause: patched })
    if (process.env.NODE_ENV !== 'production') {
      if (patched !== action) warnPatchedLate(patchAction, action.type, !!second)
    }
    return patched
  }

  return {
    forStore(next, getState) {
      const wrap = (dispatch: LooseDispatch): LooseDispatch =>
        intercept(dispatch, getState, 'store', wrapThunk)
      const wrapThunk = createThunkWrapper(getState, wrap)
      return wrap(next)
    },
    forMiddleware(next, getState, insideEnhancer) {
      second = insideEnhancer ? 'middleware' : 'store'
      return intercept(next, getState, 'middleware')
    },
    forReducer: (reducer) => (state, action) => reducer(state, guard(action, state)),
  }
}
