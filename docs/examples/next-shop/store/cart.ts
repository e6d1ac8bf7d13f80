import { createSlice, type PayloadAction } from '@reduxjs/toolkit'
import {
  createPatchedPayloadAction,
  isRejectionOf,
  rejectAction,
} from 'redux-patch-action-enhancer'
import type { RootState } from '.'

export type Line = { id: string; qty: number; cents: number }

export const cart = createSlice({
  name: 'cart',
  initialState: { lines: [] as Line[], notice: '' },
  reducers: {
    add(state, { payload }: PayloadAction<Line>) {
      const line = state.lines.find(({ id }) => id === payload.id)
      if (line) line.qty += payload.qty
      else state.lines.push(payload)
      state.notice = ''
    },
    empty: () => ({ lines: [], notice: '' }),
  },
  extraReducers: (builder) => {
    builder.addMatcher(isRejectionOf(addToCart), (state, { payload }) => {
      state.notice = payload.reason
    })
  },
})

// The cart cannot see the stock. This patcher clamps the quantity, fills in the price, or rejects.
export const addToCart = createPatchedPayloadAction(
  cart.actions.add,
  ({ id, qty }: { id: string; qty: number }, state: RootState) => {
    const product = state.stock[id]
    if (!product?.stock) return rejectAction(`${product?.name ?? id} is sold out.`)
    const left = product.stock - (state.cart.lines.find((line) => line.id === id)?.qty ?? 0)
    if (left <= 0) return rejectAction(`You have all the ${product.name} there is.`)
    return { id, qty: Math.min(qty, left), cents: product.cents }
  },
)
