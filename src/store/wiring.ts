import { answerProbes } from '../devChecks/middlewareOrder'
import { warnIfSecondInstance, watchStore } from '../devChecks/setUp'
import { fail } from '../errors'
import type { PatchEnhancerOptions } from '../types/enhancer'
import type {
  GetState,
  InFlight,
  LooseDispatch,
  LooseReducer,
  PatchAction,
} from '../types/internal'
import { MIDDLEWARE, OUTER_MIDDLEWARE } from './inFlight'
import { createIntercept } from './intercept'
import { guardReducer } from './lastGuard'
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
      const inFlight: InFlight = (building = {})
      try {
        const store = createStore(guardReducer(reducer, patchAction, inFlight), ...rest)
        const getState =
          process.env.NODE_ENV !== 'production'
            ? watchStore(patchAction, inFlight, store)
            : store.getState
        if ('liftedStore' in store) inFlight.history = new WeakSet()
        built.set(getState, inFlight)
        return {
          ...store,
          getState,
          dispatch: interceptWithThunks(intercept, store.dispatch, getState, inFlight),
          replaceReducer: (next) => store.replaceReducer(guardReducer(next, patchAction, inFlight)),
        }
      } finally {
        building = outer
      }
    }

  enhancer.middleware = (api: LooseStore) => {
    const { getState } = api
    if (process.env.NODE_ENV !== 'production') {
      if (typeof getState !== 'function') fail('Bad set-up', 'enhancers')
      warnIfSecondInstance(patchAction, getState)
    }
    const inFlight = building ?? built.get(getState) ?? {}
    const depth = built.has(getState) ? OUTER_MIDDLEWARE : MIDDLEWARE
    inFlight.hasMiddleware = true
    return (next: LooseDispatch): LooseDispatch => {
      const checkpoint = intercept(next, getState, inFlight, depth)
      return process.env.NODE_ENV !== 'production'
        ? answerProbes(inFlight, api.dispatch, checkpoint)
        : checkpoint
    }
  }

  return enhancer
}
