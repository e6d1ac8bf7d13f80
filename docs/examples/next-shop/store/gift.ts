// Only the gift card's form imports this, so neither the slice nor its rule is in the first page.
import { createSlice, type PayloadAction } from '@reduxjs/toolkit'
import { isRejectionOf, rejectAction } from 'redux-patch-action-enhancer'
import { patching, reducer, type RootState } from '.'
import { cart } from './cart'

/** `draft` is what the shopper has typed since the card was last written or emptied. */
const initialState: { draft?: string; problem?: string } = {}

const SIGNED = ' From '

/** A card's text without its signature, which may be an earlier shopper's. */
export function unsigned(message: string, shopper: string): string {
  const signature = message.endsWith(SIGNED + shopper) ? SIGNED + shopper : SIGNED
  return message.includes(signature) ? message.slice(0, message.lastIndexOf(signature)) : message
}

const slice = createSlice({
  name: 'gift',
  initialState,
  reducers: {
    edit(gift, { payload }: PayloadAction<string>) {
      gift.draft = payload
    },
    // The cart keeps the message.
    write: (_gift, _action: PayloadAction<string>) => initialState,
  },
  extraReducers: (builder) => {
    builder
      .addCase(cart.actions.add, ({ draft }) => ({ draft }))
      .addCase(cart.actions.empty, () => initialState)
      .addMatcher(isRejectionOf(slice.actions.write), (gift, { payload }) => {
        gift.problem = String(payload.reason)
      })
  },
})
// `next dev` runs this file again after an edit.
export const gift = slice.injectInto(reducer, { overrideExisting: true })

patching.injectPatchers<RootState>('gift', (builder) => {
  // An ordinary rule runs once, so another tab does not sign the card again.
  builder.addCase(gift.actions.write, (action, state) => {
    const text = action.payload.trim()
    if (!state.cart.lines.length) return rejectAction('Add some tea first.')
    if (!text) return rejectAction('Write a message first.')
    action.payload = text + SIGNED + state.visit.shopper
  })
})
