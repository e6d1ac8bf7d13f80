// The API of redux-patch-action-middleware.
import { configureStore, createAsyncThunk } from '@reduxjs/toolkit'
import {
  createActionPatcher,
  createPatchActionMiddleware,
  createPatchedAction,
  createPatchedPayloadAction,
  createPayloadPatcher,
  rejectAction,
} from 'redux-patch-action-enhancer'
import { addFee, raw, slices } from '../support/stores'

const withFee = (action, state) => ({ ...action, payload: action.payload + state.fee })
const storeWith = (middleware, fee = 10) =>
  configureStore({
    reducer: slices,
    preloadedState: { fee },
    middleware: (getDefault) => getDefault().concat(middleware),
  })

describe.each([
  ['used as it is', (instance) => instance],
  ['through .middleware', (instance) => instance.middleware],
])('createPatchActionMiddleware, %s', (_, pick) => {
  test('patches once, on each route and in each store', async () => {
    const instance = createPatchActionMiddleware()
    const [store, other] = [storeWith(pick(instance)), storeWith(pick(instance), 20)]
    store.dispatch(store.dispatch(raw()))
    await store.dispatch(createAsyncThunk('go', (_arg, { dispatch }) => void dispatch(raw(2)))())
    other.dispatch(raw())
    expect([store.getState().paid, other.getState().paid]).toEqual([[11, 11, 12], [21]])
  })

  test('has scoped creators', () => {
    const instance = createPatchActionMiddleware()
    const whole = instance.createPatchedAction('whole', withFee)
    const part = instance.createPatchedPayloadAction('part', (n, state) => n + state.fee)
    const results = (store) => [whole(1), part(2)].map((action) => store.dispatch(action).payload)
    expect(results(storeWith(pick(instance)))).toEqual([11, 12])
    expect(results(storeWith(pick(createPatchActionMiddleware())))).toEqual([1, 2])
  })

  test("takes the enhancer's options", () => {
    const onPatch = jest.fn()
    const patchers = (builder) => builder.addCase('pay', () => rejectAction('no'))
    const store = storeWith(pick(createPatchActionMiddleware({ patchers, onPatch })))
    expect(store.dispatch(raw()).payload.reason).toBe('no')
    expect(onPatch).toHaveBeenCalledTimes(1)
  })
})

test('the curried forms define as the direct ones do', () => {
  const store = storeWith(createPatchActionMiddleware())
  expect(store.dispatch(createPatchedAction()('a', withFee)(1)).payload).toBe(11)
  const add = createPatchedPayloadAction()('b', addFee)
  expect(store.dispatch(add({ amount: 1 })).payload).toEqual({ amount: 11 })
})

test('the typing helpers return their argument', () => {
  expect(createActionPatcher(withFee)).toBe(withFee)
  expect(createPayloadPatcher(addFee)).toBe(addFee)
})
