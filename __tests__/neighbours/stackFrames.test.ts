// The DevTools keep ten frames of each dispatch, for their Trace tab.
import { instrument } from '@redux-devtools/instrument'
import { configureStore, createListenerMiddleware } from '@reduxjs/toolkit'
import { createApi, fakeBaseQuery } from '@reduxjs/toolkit/query'
import { applyMiddleware, compose, legacy_createStore as createStore } from 'redux'
import { createPatchEnhancer } from 'redux-patch-action-enhancer'
import { raw, slices } from '../support/stores'

test("with the README's store, the trace shows the function that dispatched", () => {
  const api = createApi({ baseQuery: fakeBaseQuery(), endpoints: () => ({}) })
  const patching = createPatchEnhancer()
  const store = configureStore({
    reducer: { ...slices, api: api.reducer },
    middleware: (getDefault) =>
      getDefault()
        .prepend(createListenerMiddleware().middleware)
        .prepend(patching.middleware)
        .concat(api.middleware),
    enhancers: (getDefault) =>
      getDefault()
        .prepend(patching)
        .concat(instrument(undefined, { trace: true })),
  })
  function onClick() {
    store.dispatch(raw())
  }
  onClick()
  expect(Object.values(store.liftedStore.getState().actionsById).at(-1).stack).toContain('onClick')
})

test.each([
  ['patched', raw()],
  ['without a patcher', { type: 'other' }],
])('each checkpoint costs an action that is %s one frame', (_, action) => {
  function framesAtReducer(enhancer) {
    let stack
    const store = createStore(() => ((stack = new Error().stack), { fee: 10 }), enhancer)
    function onClick() {
      store.dispatch(action)
    }
    onClick()
    return stack.split('\n').findIndex((frame) => frame.includes('onClick'))
  }
  const patching = createPatchEnhancer()
  const plain = framesAtReducer(undefined)
  const enhancers = [patching, compose(patching, applyMiddleware(patching.middleware))]
  expect(enhancers.map((enhancer) => framesAtReducer(enhancer) - plain)).toEqual([2, 3])
})
