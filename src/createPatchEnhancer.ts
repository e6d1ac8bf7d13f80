import { enableMapSet } from 'immer'
import { createDefiner } from './createPatchedAction'
import { warnIfSecondInstance, watchPosition } from './devChecks/setUp'
import { fail } from './errors'
import { createPatchAction } from './patchAction'
import { createPatchPoints, type PatchPoints } from './patchPoints'
import { createRegistry } from './registry'
import { assertFunction } from './rule'
import { buildStoreRules } from './storeRules'
import type { PatchEnhancer, PatchEnhancerOptions } from './types/enhancer'
import type { GetState, LooseDispatch, LooseReducer } from './types/internal'
import { undraft } from './undraft'

interface LooseStore {
  dispatch: LooseDispatch
  getState: GetState
  replaceReducer: (reducer: LooseReducer) => void
}
type CreateStore = (reducer: LooseReducer, ...rest: unknown[]) => LooseStore

/**
 * Makes the store enhancer that runs patchers. It may serve any number of stores. If listeners,
 * sagas, epics or RTK Query dispatch in your app, also prepend its `.middleware`.
 *
 * @example
 * const store = configureStore({
 *   reducer,
 *   enhancers: (getDefault) => getDefault().prepend(createPatchEnhancer()),
 * })
 */
export function createPatchEnhancer<State = unknown>(
  options?: PatchEnhancerOptions<State>,
): PatchEnhancer<State>
export function createPatchEnhancer(options: PatchEnhancerOptions = {}): unknown {
  const { patchers, onPatch } = options
  if (process.env.NODE_ENV !== 'production') {
    if (typeof options !== 'object') fail('Bad set-up', 'createPatchEnhancer')
  }
  if (patchers) assertFunction(patchers, 'patchers')
  if (onPatch) assertFunction(onPatch, 'onPatch')
  enableMapSet()

  const scoped = createRegistry()
  const patchAction = createPatchAction(scoped, buildStoreRules(patchers))

  // The middleware must find the points of its own store. Inside the enhancer it is set up while
  // that store is `building`. Outside, it is set up later, and is handed our `getState`.
  let building: PatchPoints | undefined
  const built = new WeakMap<GetState, PatchPoints>()

  const enhancer =
    (createStore: CreateStore): CreateStore =>
    (reducer, ...rest) => {
      if (process.env.NODE_ENV !== 'production') {
        if (typeof createStore !== 'function') fail('Bad set-up', 'middleware')
      }
      const outer = building
      const points = (building = createPatchPoints(patchAction, onPatch))
      try {
        const store = createStore(points.forReducer(reducer), ...rest)
        const getState =
          process.env.NODE_ENV !== 'production'
            ? watchPosition(scoped, store.getState)
            : store.getState
        built.set(getState, points)
        return {
          ...store,
          getState,
          dispatch: points.forStore(store.dispatch, store.getState),
          // What is no function goes on as it is, for Redux to refuse.
          replaceReducer: (next) =>
            store.replaceReducer(typeof next === 'function' ? points.forReducer(next) : next),
        }
      } finally {
        building = outer
      }
    }

  const middleware = ({ getState }: LooseStore) => {
    if (process.env.NODE_ENV !== 'production') {
      if (typeof getState !== 'function') fail('Bad set-up', 'enhancers')
      warnIfSecondInstance(scoped, getState)
    }
    const points = building ?? built.get(getState) ?? createPatchPoints(patchAction, onPatch)
    const insideEnhancer = !built.has(getState)
    return (next: LooseDispatch): LooseDispatch =>
      points.forMiddleware(next, getState, insideEnhancer)
  }

  return Object.assign(enhancer, {
    middleware,
    // A rule may pass actions that are nested in its draft.
    patch: (action: unknown, state: unknown): unknown => patchAction(undraft(action), () => state),
    createPatchedAction: createDefiner(scoped),
    createPatchedPayloadAction: createDefiner(scoped, true),
  })
}
