import { Depth } from '../types/depth'
import type { PatchEnhancerOptions } from '../types/enhancer'
import type {
  GetState,
  InFlight,
  LooseDispatch,
  LooseReducer,
  PatchAction,
  StoreApi,
} from '../types/internal'
import type { EnhancerObserver } from '../types/observers'
import { createIntercept } from './intercept'
import { guardReducer } from './lastGuard'
import { interceptWithThunks } from './thunks'

interface LooseStore extends StoreApi {
  replaceReducer: (reducer: LooseReducer) => void
}
type CreateStore<Store = LooseStore> = (reducer: LooseReducer, ...rest: unknown[]) => Store

/** Makes the enhancer and its `.middleware`, which put the checkpoints into each store. */
export function createWiring(
  patchAction: PatchAction,
  options: PatchEnhancerOptions,
  enhancerObserver?: EnhancerObserver,
): object {
  const intercept = createIntercept(patchAction, options.onPatch)

  // The middleware must find the record of its own store. Inside the enhancer it is set up while
  // that store is `building`. Otherwise it is set up later, and is handed that store's `getState`.
  let building: InFlight | undefined
  const built = new WeakMap<GetState, InFlight>()

  const enhancer =
    (createStore: CreateStore): CreateStore<object> =>
    (reducer, ...rest) => {
      const observer =
        process.env.NODE_ENV !== 'production' ? enhancerObserver?.enhancing(createStore) : undefined
      const inFlight: InFlight = {}
      if (process.env.NODE_ENV !== 'production') inFlight.observer = observer
      const outer = building
      building = inFlight
      try {
        const store = createStore(guardReducer(reducer, patchAction, inFlight), ...rest)
        const getState = observer?.built(store) ?? store.getState
        inFlight.hasMiddleware ??= false
        if ('liftedStore' in store) inFlight.history = new WeakSet()
        built.set(store.getState, inFlight).set(getState, inFlight)
        return {
          // A spread alone would lose what the store inherits, as one from `Object.create(store)` does.
          __proto__: Object.getPrototypeOf(store) as unknown,
          ...store,
          getState,
          dispatch: interceptWithThunks(intercept, store.dispatch, store.getState, inFlight),
          replaceReducer: (next: LooseReducer) =>
            store.replaceReducer(guardReducer(next, patchAction, inFlight)),
        }
      } finally {
        building = outer
      }
    }

  enhancer.middleware = (api: StoreApi) => {
    const { getState } = api
    const inFlight = building ?? built.get(getState) ?? {}
    if (process.env.NODE_ENV !== 'production')
      inFlight.observer = enhancerObserver?.addingMiddleware(api, inFlight.observer)
    const depth = built.has(getState) ? Depth.OuterMiddleware : Depth.Middleware
    inFlight.hasMiddleware = true
    return (next: LooseDispatch): LooseDispatch => {
      const checkpoint = intercept(next, getState, inFlight, depth)
      if (process.env.NODE_ENV !== 'production')
        inFlight.observer?.middlewareAdded(getState, checkpoint)
      return checkpoint
    }
  }

  return enhancer
}
