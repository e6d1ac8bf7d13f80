import { warnIfSecondInstance, watchPosition } from '../devChecks/setUp'
import { fail } from '../errors'
import type { PatchEnhancerOptions } from '../types/enhancer'
import type { GetState, LooseDispatch, LooseReducer, PatchAction } from '../types/internal'
import { MIDDLEWARE, OUTER_MIDDLEWARE, type InFlight } from './inFlight'
import { createIntercept } from './intercept'
import { createLastGuard } from './lastGuard'
import { interceptWithThunks } from './thunks'

interface LooseStore {
  dispatch: LooseDispatch
  getState: GetState
  replaceReducer: (reducer: LooseReducer) => void
}
type CreateStore = (reducer: LooseReducer, ...rest: unknown[]) => LooseStore

/** Makes the enhancer and its `.middleware`, which put the checkpoints into each store. */
export function createWiring(patchAction: PatchAction, options: PatchEnhancerOptions): object {
  const intercept = createIntercept(patchAction, options.onPatch)

  // The middleware must find the record of its own store. Inside the enhancer it is set up while
  // that store is `building`. Outside, it is set up later, and is handed our `getState`.
  let building: InFlight | undefined
  const built = new WeakMap<GetState, InFlight>()

  const enhancer =
    (createStore: CreateStore): CreateStore =>
    (reducer, ...rest) => {
      if (process.env.NODE_ENV !== 'production') {
        if (typeof createStore !== 'function') fail('Bad set-up', 'middleware')
      }
      const outer = building
      const inFlight = (building = {})
      const guard = createLastGuard(patchAction, inFlight)
      // What is no function goes on as it is, for Redux to complain of.
      const guarded = (root: LooseReducer): LooseReducer =>
        typeof root === 'function' ? (state, action) => root(state, guard(action, state)) : root
      try {
        const store = createStore(guarded(reducer), ...rest)
        const getState =
          process.env.NODE_ENV !== 'production'
            ? watchPosition(patchAction, store.getState)
            : store.getState
        built.set(getState, inFlight)
        return {
          ...store,
          getState,
          dispatch: interceptWithThunks(intercept, store.dispatch, store.getState, inFlight),
          replaceReducer: (next) => store.replaceReducer(guarded(next)),
        }
      } finally {
        building = outer
      }
    }

  enhancer.middleware = ({ getState }: LooseStore) => {
    if (process.env.NODE_ENV !== 'production') {
      if (typeof getState !== 'function') fail('Bad set-up', 'enhancers')
      warnIfSecondInstance(patchAction, getState)
    }
    const inFlight = building ?? built.get(getState) ?? {}
    const depth = built.has(getState) ? OUTER_MIDDLEWARE : MIDDLEWARE
    inFlight.hasMiddleware = true
    return (next: LooseDispatch): LooseDispatch => intercept(next, getState, inFlight, depth)
  }

  return enhancer
}
