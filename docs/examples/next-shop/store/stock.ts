import { createSlice } from '@reduxjs/toolkit'
import { api, type Product } from './api'

export const stock = createSlice({
  name: 'stock',
  initialState: {} as Record<string, Product | undefined>,
  reducers: {},
  extraReducers: (builder) =>
    builder.addMatcher(api.endpoints.products.matchFulfilled, (_, { payload }) =>
      Object.fromEntries(payload.map((product) => [product.id, product])),
    ),
})
