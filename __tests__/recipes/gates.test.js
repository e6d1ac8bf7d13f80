import { combineReducers, configureStore, createAsyncThunk } from '@reduxjs/toolkit'
import { createPatchEnhancer, rejectAction } from 'redux-patch-action-enhancer'
import { persistReducer, persistStore } from 'redux-persist'
import { expect, test, vi } from 'vitest'
import { addToCart } from './cartSlice'
import { loggedOut } from './loggedOut'
import { readOnly } from './readOnly'
import { api } from './stockSlice'

/** A store with redux-persist. It starts read-only and logged out, and its state lists actions. */
function start(patchers) {
  const storage = {
    getItem: async () => JSON.stringify({ stock: '{"tea":3}' }),
    setItem: async () => {},
  }
  const reducer = combineReducers({
    readOnly: (is = true, { type }) => is && type !== 'auth/logIn',
    user: (user = null, { type }) => (type === 'auth/logIn' ? 'ann' : user),
    stock: (stock = {}) => stock,
    cart: () => ({ lines: {} }),
    types: (types = [], { type }) => (/^(@@redux|persist)/.test(type) ? types : [...types, type]),
  })
  const patching = createPatchEnhancer({ patchers })
  const store = configureStore({
    reducer: persistReducer({ key: 'shop', storage, timeout: 0 }, reducer),
    middleware: (getDefault) =>
      getDefault({ serializableCheck: false, immutableCheck: false }).prepend(patching.middleware),
    enhancers: (getDefault) => getDefault().prepend(patching),
  })
  return { store, persistor: persistStore(store) }
}

test.each([readOnly, loggedOut])(
  '%o blocks edits, but no request, reset or restore',
  async (gate) => {
    const { store, persistor } = start(gate)
    await vi.waitFor(() => expect(persistor.getState().bootstrapped).toBe(true))
    store.dispatch(addToCart({ id: 'tea', qty: 1 }))
    await store.dispatch(createAsyncThunk('load', () => 1)())
    store.dispatch(api.util.resetApiState())
    store.dispatch({ type: 'auth/logIn' })
    store.dispatch(addToCart({ id: 'tea', qty: 1 }))
    expect(store.getState().types).toEqual([
      '@@patch/rejected',
      'load/pending',
      'load/fulfilled',
      'api/resetApiState',
      'auth/logIn',
      'cart/add',
    ])
  },
)

test('redux-persist never starts behind a gate that does not spare it', async () => {
  const { store, persistor } = start((builder) =>
    builder.addMatcher(
      () => true,
      () => rejectAction(),
    ),
  )
  await new Promise((resolve) => setTimeout(resolve))
  expect([persistor.getState().bootstrapped, store.getState().stock]).toEqual([false, {}])
})
