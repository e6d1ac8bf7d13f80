import { combineReducers, configureStore } from '@reduxjs/toolkit'
import { createPatchEnhancer } from 'redux-patch-action-enhancer'
import { FLUSH, PAUSE, PERSIST, PURGE, REGISTER, REHYDRATE, persistReducer } from 'redux-persist'
import { api } from './api'
import { cart } from './cart'
import type { PatchLog } from './patchLog'
import { stock } from './stock'
import { greet, visit } from './visit'

// Touched only once `persistStore` runs, which is in the browser.
const storage = {
  getItem: async (key: string) => localStorage.getItem(key),
  setItem: async (key: string, text: string) => localStorage.setItem(key, text),
  removeItem: async (key: string) => localStorage.removeItem(key),
}

const reducer = combineReducers({
  api: api.reducer,
  cart: persistReducer({ key: 'cart', storage, whitelist: ['lines'] }, cart.reducer),
  stock: stock.reducer,
  visit: visit.reducer,
})

/** One store for each request, and one in the browser. */
export function makeStore(shopper: string, log: PatchLog) {
  const patching = createPatchEnhancer({ onPatch: log.add })
  const store = configureStore({
    reducer,
    preloadedState: { visit: { shopper, greeting: '' } },
    middleware: (getDefault) =>
      getDefault({
        serializableCheck: { ignoredActions: [FLUSH, PAUSE, PERSIST, PURGE, REGISTER, REHYDRATE] },
      })
        .prepend(patching.middleware)
        .concat(api.middleware),
    enhancers: (getDefault) => getDefault().prepend(patching),
  })
  store.dispatch(greet('Welcome'))
  return store
}

export type AppStore = ReturnType<typeof makeStore>
export type RootState = ReturnType<AppStore['getState']>
