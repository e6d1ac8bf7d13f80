import { combineReducers, configureStore, createAsyncThunk } from '@reduxjs/toolkit'
import { createPatchEnhancer, rejectAction } from 'redux-patch-action-enhancer'
import { persistReducer, persistStore } from 'redux-persist'
import { expect, test, vi } from 'vitest'
import { addToCart } from './cartSlice'
import { accessSlice, gate, gates } from './gates'
import { isGated } from './isGated'
import { api } from './stockSlice'

/** A store with redux-persist. It starts logged out, and its state lists actions. */
function start(patchers) {
  const storage = {
    getItem: async () => JSON.stringify({ stock: '{"tea":3}' }),
    setItem: async () => {},
  }
  const reducer = combineReducers({
    access: accessSlice.reducer,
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

const GATES = [
  ['what to block', gates],
  ['what to allow', (builder) => builder.addMatcher(isGated, gate, { everyDispatch: true })],
]

test.each(GATES)(
  'a gate that lists %s keeps a read-only mode that is set while logged out',
  async (_, patchers) => {
    const { store, persistor } = start(patchers)
    await vi.waitFor(() => expect(persistor.getState().bootstrapped).toBe(true))
    store.dispatch(accessSlice.actions.set({ isReadOnly: true }))
    store.dispatch(accessSlice.actions.set({ user: 'ann' }))
    expect(store.dispatch(addToCart({ id: 'tea', qty: 1 })).payload.reason).toBe('Read-only')
  },
)

test.each(GATES)(
  'a gate that lists %s blocks edits, but no request, reset or restore',
  async (_, patchers) => {
    const { store, persistor } = start(patchers)
    await vi.waitFor(() => expect(persistor.getState().bootstrapped).toBe(true))
    store.dispatch(addToCart({ id: 'tea', qty: 1 }))
    await store.dispatch(createAsyncThunk('load', () => 1)())
    store.dispatch(api.util.resetApiState())
    store.dispatch({ type: 'Offline/STATUS_CHANGED' })
    store.dispatch(accessSlice.actions.set({ user: 'ann' }))
    store.dispatch(addToCart({ id: 'tea', qty: 1 }))
    expect(store.getState().types).toEqual([
      '@@patch/rejected',
      'load/pending',
      'load/fulfilled',
      'api/resetApiState',
      'Offline/STATUS_CHANGED',
      'access/set',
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

test('a case and a rule of the option run ahead of a gate that was injected first', () => {
  const ran = []
  const note = (name) => () => void ran.push(name)
  const { patch, injectPatchers } = createPatchEnhancer({
    patchers: (builder) => builder.addMatcher(Boolean, note('option')),
  })
  injectPatchers('gates', gates)
  injectPatchers('later', (builder) =>
    builder.addMatcher(Boolean, note('matcher')).addCase('notes/save', note('case')),
  )
  const { payload } = patch({ type: 'notes/save' }, { access: {} })
  expect([payload.reason, ran]).toEqual(['Log in first', ['case', 'option']])
})
