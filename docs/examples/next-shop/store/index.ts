import {
  combineSlices,
  configureStore,
  createListenerMiddleware,
  type Middleware,
  type UnknownAction,
} from '@reduxjs/toolkit'
import { createPatchEnhancer } from 'redux-patch-action-enhancer'
import { FLUSH, PAUSE, PERSIST, PURGE, REGISTER, REHYDRATE, persistReducer } from 'redux-persist'
import { api } from './api'
import { cart, limitToStock } from './cart'
import type { PatchLog } from './patchLog'
import { dropDamagedParts } from './savedCart'
import { stock } from './stock'
import { isRelayed } from './tabs'
import { greet, visit } from './visit'

// Touched only once `persistStore` runs, which is in the browser.
const storage = {
  getItem: async (key: string) => localStorage.getItem(key),
  setItem: async (key: string, text: string) => localStorage.setItem(key, text),
  removeItem: async (key: string) => localStorage.removeItem(key),
}

/** A feature that is loaded later injects its slice here, and its rules into `patching`. */
export const reducer = combineSlices(api, stock, visit, {
  cart: persistReducer(
    { key: 'cart', storage, whitelist: ['lines', 'giftMessage', 'seen'] },
    cart.reducer,
  ),
})

// The enhancer serves all stores, so it only notes each original. A store's own log picks that up.
const originals = new WeakMap<object, UnknownAction>()
export const patching = createPatchEnhancer({
  patchers: (builder) => {
    builder
      // An add from another tab is patched already, but must fit this tab's cart too.
      .addCase(cart.actions.add, limitToStock, { everyDispatch: true })
      .addCase(REHYDRATE, dropDamagedParts)
  },
  onPatch: (patched, original) => {
    // The stock and the saved cart would fill the panel.
    if (!/^(stock|persist)\//.test(original.type)) originals.set(patched, original)
  },
})
const logTo =
  (log: PatchLog): Middleware =>
  () =>
  (next) =>
  (action) => {
    const patched = action as UnknownAction
    const original = originals.get(patched)
    if (original || isRelayed(patched)) log.add(patched, original ?? patched)
    return next(action)
  }

/** One store for each request, and one in the browser. */
export function makeStore(shopper: string, log: PatchLog) {
  const store = configureStore({
    reducer,
    preloadedState: { visit: { shopper, greeting: '' } },
    middleware: (getDefault) =>
      getDefault({
        serializableCheck: { ignoredActions: [FLUSH, PAUSE, PERSIST, PURGE, REGISTER, REHYDRATE] },
      })
        .prepend(patching.middleware, createListenerMiddleware().middleware)
        .concat(api.middleware, logTo(log)),
    enhancers: (getDefault) => getDefault().prepend(patching),
  })
  store.dispatch(greet('Welcome'))
  return store
}

export type AppStore = ReturnType<typeof makeStore>
export type RootState = ReturnType<AppStore['getState']>
