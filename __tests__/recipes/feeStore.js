import { configureStore } from '@reduxjs/toolkit'
import { createPatchEnhancer } from 'redux-patch-action-enhancer'
import { api } from './stockSlice'

export const FEE = 100
export const NO_CHECKS = { immutableCheck: false, serializableCheck: false }

/** A store with the shop's API and a fee. Without `patchers`, it has no enhancer. */
export function feeStore(patchers, middlewareOptions, preloadedState) {
  const patching = patchers && createPatchEnhancer({ patchers })
  return configureStore({
    reducer: { api: api.reducer, fee: () => FEE },
    preloadedState,
    middleware: (getDefault) =>
      getDefault(middlewareOptions)
        .prepend(patching?.middleware ?? [])
        .concat(api.middleware),
    enhancers: (getDefault) => getDefault().prepend(patching ?? []),
  })
}
