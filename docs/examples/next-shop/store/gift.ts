// Only the gift card's form imports this, so neither the slice nor its rule is in the first page.
import { createSlice, type PayloadAction } from '@reduxjs/toolkit'
import { isRejectionOf, rejectAction } from 'redux-patch-action-enhancer'
import { patching, reducer, type RootState } from '.'

const slice = createSlice({
  name: 'gift',
  initialState: { message: '', problem: '' },
  reducers: {
    write: (_, { payload }: PayloadAction<string>) => ({ message: payload, problem: '' }),
  },
  extraReducers: (builder) => {
    builder.addMatcher(isRejectionOf(slice.actions.write), (gift, { payload }) => {
      gift.problem = String(payload.reason)
    })
  },
})
export const gift = slice.injectInto(reducer)

patching.injectPatchers<RootState>('gift', (builder) => {
  builder.addCase(gift.actions.write, (action, { cart, visit }) => {
    if (!cart.lines.length) return rejectAction('Add some tea first.')
    action.payload += ` From ${visit.shopper}`
  })
})
