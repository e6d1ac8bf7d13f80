import { createApi, fetchBaseQuery } from '@reduxjs/toolkit/query/react'

export type Product = {
  id: string
  name: string
  notes: string
  colour: string
  cents: number
  stock: number
}

export const api = createApi({
  baseQuery: fetchBaseQuery({ baseUrl: '/api' }),
  endpoints: (build) => ({ products: build.query<Product[], void>({ query: () => 'products' }) }),
})
