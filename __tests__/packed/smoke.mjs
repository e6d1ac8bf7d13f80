// The library's main job, on whichever Toolkit is installed beside this file.
import assert from 'node:assert/strict'
import * as toolkit from '@reduxjs/toolkit'
import {
  actionRejected,
  createPatchEnhancer,
  createPatchedPayloadAction,
  nothing,
  rejectAction,
} from 'redux-patch-action-enhancer'

// Toolkit 1.9 has no named exports for a native ES module.
const { configureStore, createListenerMiddleware, createSlice } =
  Reflect.get(toolkit, 'default') ?? toolkit
console.warn = console.error = assert.fail

const pay = createPatchedPayloadAction('pay', (payment, state) => {
  payment.amount += state.fee
  payment.tags?.add('seen')
  if (payment.amount > 100) return rejectAction({ payment })
})
const clear = createPatchedPayloadAction('clear', () => nothing)
const paid = createSlice({
  name: 'paid',
  initialState: [],
  reducers: {},
  extraReducers: (builder) =>
    builder.addCase(pay, (list, { payload }) => [...list, payload.amount]),
})

for (const withMiddleware of [false, true]) {
  const patching = createPatchEnhancer()
  const listeners = createListenerMiddleware()
  listeners.startListening({
    type: 'go',
    effect: (_action, api) => api.dispatch(pay({ amount: 4 })),
  })
  const logged = []
  const logger = () => (next) => (action) => {
    if (pay.match(action)) logged.push(action.payload.amount)
    return next(action)
  }
  const store = configureStore({
    reducer: { paid: paid.reducer, fee: () => 10 },
    middleware: (getDefault) =>
      getDefault({ serializableCheck: false, immutableCheck: { warnAfter: Infinity } })
        .prepend(withMiddleware ? [patching.middleware] : [])
        .concat(listeners.middleware, logger),
    enhancers: (defaults) =>
      typeof defaults === 'function' ? defaults().prepend(patching) : [patching, ...defaults],
  })

  const payment = { amount: 1, tags: new Set(), rest: {} }
  const patched = store.dispatch(pay(payment))
  assert.deepEqual(patched.payload, { amount: 11, tags: new Set(['seen']), rest: {} })
  assert.deepEqual(payment, { amount: 1, tags: new Set(), rest: {} })
  assert.equal(patched.payload.rest, payment.rest)
  assert.equal(Object.isFrozen(payment.rest), false)

  store.dispatch(JSON.parse(JSON.stringify(patched)))
  store.dispatch({ ...patched, payload: { amount: 2 } })
  await store.dispatch(async (dispatch) => dispatch(pay({ amount: await 3 })))
  if (withMiddleware) store.dispatch({ type: 'go' })

  const refused = store.dispatch(pay({ amount: 100 }))
  assert.ok(actionRejected.match(refused))
  assert.deepEqual(refused.payload.reason, { payment: { amount: 110 } })
  assert.equal(store.dispatch(clear({})).payload, undefined)

  const expected = [11, 11, 12, 13, ...(withMiddleware ? [14] : [])]
  assert.deepEqual([store.getState().paid, logged], [expected, expected])
}
