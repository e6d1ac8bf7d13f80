import { createSlice } from '@reduxjs/toolkit'
import { createPatchedPayloadAction } from 'redux-patch-action-enhancer'
import type { RootState } from '.'

// Dispatched as each store is made, so it is patched on the server too.
export const greet = createPatchedPayloadAction(
  'visit/greet',
  (word: string, state: RootState) => `${word}, ${state.visit.shopper}`,
)

export const visit = createSlice({
  name: 'visit',
  initialState: { shopper: '', greeting: '' },
  reducers: {},
  extraReducers: (builder) =>
    builder.addCase(greet, (state, { payload }) => {
      state.greeting = payload
    }),
})
