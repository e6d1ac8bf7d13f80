import { createSlice } from '@reduxjs/toolkit'
import { createPatchedPayloadAction, dropAction } from 'redux-patch-action-enhancer'

export type Product = {
  id: string
  name: string
  notes: string
  colour: string
  cents: number
  stock: number
}
/** `asOf` is the time at which the server answered, or 0 until it has. */
export type Stock = { asOf: number; products: Product[] }

// From the server or from another tab. No slice hears of one that is out of date.
export const stockLoaded = createPatchedPayloadAction(
  'stock/loaded',
  (loaded: Stock, state: { stock: Stock }) =>
    loaded.asOf > state.stock.asOf ? loaded : dropAction(),
)

const initialState: Stock = { asOf: 0, products: [] }

export const stock = createSlice({
  name: 'stock',
  initialState,
  reducers: {},
  extraReducers: (builder) => builder.addCase(stockLoaded, (_, { payload }) => payload),
})
