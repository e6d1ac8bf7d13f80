import { createSlice, type PayloadAction } from '@reduxjs/toolkit'
import { createPatchedAction, isRejectionOf, rejectAction } from 'redux-patch-action-enhancer'
import type { RootState } from '.'

export type Line = { id: string; qty: number; cents: number }

const initialState = { lines: [] as Line[], giftMessage: '', notice: '' }

export const cart = createSlice({
  name: 'cart',
  initialState,
  reducers: {
    add(state, { payload, meta }: PayloadAction<Line> & { meta?: { notice: string } }) {
      const line = state.lines.find(({ id }) => id === payload.id)
      // A saved line may have an older price.
      if (line) Object.assign(line, { qty: line.qty + payload.qty, cents: payload.cents })
      else state.lines.push(payload)
      state.notice = meta?.notice ?? ''
    },
    empty: () => initialState,
  },
  extraReducers: (builder) => {
    builder
      // By its type, so that the gift card's code can load later. Kept here, the message is saved
      // and emptied with the cart.
      .addCase('gift/write', (state, { payload }: PayloadAction<string, 'gift/write'>) => {
        state.giftMessage = payload
      })
      .addMatcher(isRejectionOf(addToCart), (state, { payload }) => {
        state.notice = payload.reason
      })
  },
})

// The cart cannot see the stock. This patcher clamps the quantity, fills in the price, or rejects.
export const addToCart = createPatchedAction(
  cart.actions.add,
  (action: PayloadAction<{ id: string; qty: number }>, state: RootState) => {
    const { id, qty: asked } = action.payload
    const product = state.stock[id]
    if (!Number.isInteger(asked) || asked < 1) return rejectAction('Ask for one or more.')
    if (!product?.stock) return rejectAction(`${product?.name ?? id} is sold out.`)

    const had = state.cart.lines.find((line) => line.id === id)?.qty ?? 0
    const qty = Math.min(asked, product.stock - had)
    if (qty <= 0) return rejectAction(`You have all the ${product.name} there is.`)
    const notice =
      qty < asked
        ? `Added only ${qty} of ${asked}: that is all the ${product.name} there is.`
        : `${product.name} added. You now have ${had + qty}.`
    return { ...action, payload: { id, qty, cents: product.cents }, meta: { notice } }
  },
)
