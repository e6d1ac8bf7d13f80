import { createApi, fetchBaseQuery } from '@reduxjs/toolkit/query/react'
import { stockLoaded, type Stock } from './stock'

export const api = createApi({
  baseQuery: fetchBaseQuery({ baseUrl: '/api', timeout: 10_000 }),
  endpoints: (build) => ({
    products: build.query<Stock, void>({
      query: () => 'products',
      async onQueryStarted(_, { dispatch, queryFulfilled }) {
        // The shelf shows a failure.
        const result = await queryFulfilled.catch(() => undefined)
        if (result) dispatch(stockLoaded(result.data))
      },
    }),
  }),
})
