import { configureStore } from '@reduxjs/toolkit'
import { createPatchEnhancer } from 'redux-patch-action-enhancer'
import { api } from './stockSlice'

/** A store with a fee of 100, after giving an endpoint of the shop's API these fields. */
export function apiStore(patchers, endpoint, fields) {
  api.enhanceEndpoints({ endpoints: { [endpoint.name]: { query: undefined, ...fields } } })
  const patching = createPatchEnhancer({ patchers })
  const store = configureStore({
    reducer: { api: api.reducer, fee: () => 100 },
    middleware: (getDefault) =>
      getDefault({ immutableCheck: false, serializableCheck: false })
        .prepend(patching.middleware)
        .concat(api.middleware),
    enhancers: (getDefault) => getDefault().prepend(patching),
  })
  return { ...store, patching }
}
