import { createAsyncThunk, createSlice } from '@reduxjs/toolkit'
import { createPatchedPayloadAction, rejectAction } from 'redux-patch-action-enhancer'
import { expectWarnings } from '../support/console'
import { SET_UPS, addFee, makeStore } from '../support/stores'

const cart = createSlice({
  name: 'cart',
  initialState: [],
  reducers: {
    add: (lines, { payload }) => void lines.push(payload),
    note: {
      prepare: (text, amount) => ({ payload: { text, amount }, meta: { at: 1 }, error: false }),
      reducer: (lines, { payload }) => void lines.push(payload),
    },
  },
})

test('a creator is patched without being altered', () => {
  const { add } = cart.actions
  const before = Object.getOwnPropertyDescriptors(add)
  const addById = createPatchedPayloadAction(add, ({ id }, state) => ({ id, price: state.fee }))
  expect(Object.getOwnPropertyDescriptors(add)).toEqual(before)

  const { store } = makeStore({ reducers: { cart: cart.reducer } })
  store.dispatch(addById({ id: 'tea' }))
  store.dispatch(add({ id: 'jam', price: 0 }))
  expect(store.getState().cart).toEqual([
    { id: 'tea', price: 10 },
    { id: 'jam', price: 10 },
  ])
})

describe.each(SET_UPS)('$name', ({ withMiddleware }) => {
  test('prepare keeps its arguments, meta and error', () => {
    const { store, patching } = makeStore({ withMiddleware })
    const note = patching.createPatchedPayloadAction(cart.actions.note, addFee)
    expect(store.dispatch(note('hi', 1))).toStrictEqual({
      type: 'cart/note',
      payload: { text: 'hi', amount: 11 },
      meta: { at: 1, patched: 'cart/note' },
      error: false,
    })
  })

  const load = createAsyncThunk('load', (fails, { rejectWithValue }) =>
    fails ? rejectWithValue({ amount: 2 }) : { amount: 1 },
  )

  test("an async thunk's three actions keep their meta and error", async () => {
    const { store, patching, logged } = makeStore({ withMiddleware })
    patching.createPatchedAction(load.pending, ({ meta }, { fee }) => void (meta.fee = fee))
    patching.createPatchedPayloadAction(load.fulfilled, addFee)
    patching.createPatchedPayloadAction(load.rejected, addFee)

    expect(await store.dispatch(load(false)).unwrap()).toEqual({ amount: 1 })
    await store.dispatch(load(true))
    expect(logged).toMatchObject([
      { meta: { fee: 10, arg: false, requestStatus: 'pending' } },
      { payload: { amount: 11 }, meta: { requestId: logged[0].meta.requestId } },
      { meta: { fee: 10, arg: true } },
      {
        payload: { amount: 12 },
        meta: { rejectedWithValue: true },
        error: { message: 'Rejected' },
      },
    ])
  })

  test('refusing pending does not stop the thunk', async () => {
    const { store, patching, reduced } = makeStore({ withMiddleware })
    patching.createPatchedPayloadAction(load.pending, () => rejectAction())
    await store.dispatch(load(false))
    expect(reduced.map(({ type }) => type)).toEqual(['@@patch/rejected', 'load/fulfilled'])
    expectWarnings(/"load\/pending".*goes out all the same.*`condition`/)
  })

  test('refusing fulfilled warns that the request stays pending', async () => {
    const { store, patching, reduced } = makeStore({ withMiddleware })
    patching.createPatchedPayloadAction(load.fulfilled, () => rejectAction())
    await store.dispatch(load(false))
    expect(reduced.map(({ type }) => type)).toEqual(['load/pending', '@@patch/rejected'])
    expectWarnings(/"load\/fulfilled".*rejectWithValue/)
  })
})
