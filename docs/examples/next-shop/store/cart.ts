import { createSlice, type PayloadAction } from '@reduxjs/toolkit'
import {
  createPatchedPayloadAction,
  isRejectionOf,
  rejectAction,
} from 'redux-patch-action-enhancer'
import type { RootState } from '.'
import { price } from './price'
import { stockLoaded } from './stock'

export type Line = { id: string; name: string; qty: number; cents: number }
type Add = PayloadAction<Line> & { meta?: { notice?: string } }

const initialState = {
  lines: [] as Line[],
  giftMessage: '',
  /** The ids of the latest changes that this cart holds. See tabs.ts. */
  seen: [] as string[],
  /** What came of the last add, and for which tea. */
  notice: null as { id: string; text: string } | null,
  /** What the shop has changed unasked, since this tab loaded. */
  corrections: [] as string[],
}

export const cart = createSlice({
  name: 'cart',
  initialState,
  reducers: {
    add(state, { payload, meta }: Add) {
      const line = state.lines.find(({ id }) => id === payload.id)
      if (line) line.qty += payload.qty
      else state.lines.push(payload)
      state.notice = { id: payload.id, text: meta?.notice ?? '' }
    },
    empty: ({ seen }) => ({ ...initialState, seen }),
    dismiss: (state) => ({ ...state, corrections: [] }),
    saw(state, { payload }: PayloadAction<string>) {
      state.seen = [...state.seen, payload].slice(-200)
    },
  },
  extraReducers: (builder) => {
    builder
      // By its type, so that the gift card's code can load later. Kept here, the message is saved
      // and emptied with the cart.
      .addCase('gift/write', (state, { payload }: PayloadAction<string, 'gift/write'>) => {
        state.giftMessage = payload
      })
      .addCase(stockLoaded, (state, { payload }) => {
        const say = (text: string): void => {
          state.corrections.push(text)
          state.notice = null
        }
        state.lines = state.lines.flatMap((line) => {
          const product = payload.products.find(({ id }) => id === line.id)
          if (!product?.stock) {
            say(`${line.name} is sold out, and was taken out of your cart.`)
            return []
          }
          const { id, name, cents, stock } = product
          if (line.qty > stock)
            say(`${name} was cut from ${line.qty} to ${stock}: that is all there is.`)
          if (line.cents !== cents)
            say(`The price of ${name} changed from ${price(line.cents)} to ${price(cents)}.`)
          return { id, name, cents, qty: Math.min(line.qty, stock) }
        })
      })
      .addMatcher(isRejectionOf(addToCart), (state, { payload }) => {
        state.notice = { id: payload.action.payload.id, text: payload.reason }
      })
  },
})

// The cart cannot see the stock. This patcher makes a line of an order, once, in the shopper's tab.
export const addToCart = createPatchedPayloadAction(
  cart.actions.add,
  ({ id, qty }: { id: string; qty: number }, state: RootState) => {
    const product = state.stock.products.find((product) => product.id === id)
    if (!Number.isInteger(qty) || qty < 1) return rejectAction('Ask for one or more.')
    if (!product) return rejectAction(`We do not sell ${id}.`)
    return { id, name: product.name, qty, cents: product.cents }
  },
)

/** A rule for every dispatch, so each tab holds an add to its own cart and stock. */
export function limitToStock(action: Add, state: RootState) {
  const { id, name, qty: asked } = action.payload
  const product = state.stock.products.find((product) => product.id === id)
  if (!product?.stock) return rejectAction(`${name} is sold out.`)

  const had = state.cart.lines.find((line) => line.id === id)?.qty ?? 0
  const qty = Math.min(asked, product.stock - had)
  if (qty <= 0) return rejectAction(`You have all the ${name} there is.`)
  const notice =
    qty < asked
      ? `Added only ${qty} of ${asked}: that is all the ${name} there is.`
      : `${name} added. You now have ${had + qty}.`
  // A new price may have crossed the add on its way here.
  const payload = { id, name, qty, cents: product.cents }
  return { ...action, payload, meta: { ...action.meta, notice } }
}
