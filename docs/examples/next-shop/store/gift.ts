// Only the gift card's form imports this, so neither the slice nor its rule is in the first page.
import { createSlice, isAnyOf, type PayloadAction } from '@reduxjs/toolkit'
import { isRejectionOf, rejectAction } from 'redux-patch-action-enhancer'
import { patching, reducer, type RootState } from '.'
import { cart } from './cart'

const initialState = { problem: '' }

const slice = createSlice({
  name: 'gift',
  initialState,
  // The cart keeps the message.
  reducers: { write: (_state, _action: PayloadAction<string>) => initialState },
  extraReducers: (builder) => {
    builder
      .addMatcher(isAnyOf(cart.actions.add, cart.actions.empty), () => initialState)
      .addMatcher(isRejectionOf(slice.actions.write), (gift, { payload }) => {
        gift.problem = String(payload.reason)
      })
  },
})
// `next dev` runs this file again after an edit.
export const gift = slice.injectInto(reducer, { overrideExisting: true })

patching.injectPatchers<RootState>('gift', (builder) => {
  builder.addCase(gift.actions.write, (action, state) => {
    const text = action.payload.trim()
    if (!state.cart.lines.length) return rejectAction('Add some tea first.')
    if (!text) return rejectAction('Write a message first.')
    action.payload = `${text} From ${state.visit.shopper}`
  })
})
