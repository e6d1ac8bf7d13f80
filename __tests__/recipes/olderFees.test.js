import { describe, expect, test } from 'vitest'
import { apiStore } from './apiStore'
import { addFee, price } from './olderFees'
import { skipUpserts } from './skipUpserts'
import { api } from './stockSlice'

const skippingUpserts = (builder) => skipUpserts(addFee, builder)

describe.each([[{ data: 1 }], [{ data: 1, meta: {} }]])('with the response %j', (response) => {
  test.each([
    [addFee, 201],
    [skippingUpserts, 101],
  ])('%o patches each response, and an upsert gives %i', async (rules, upserted) => {
    const { dispatch } = apiStore(rules, price, { queryFn: () => response })
    const query = dispatch(price.initiate('tea'))
    const results = [await query, await query.refetch()]
    results.push(await dispatch(api.util.upsertQueryData('price', 'tea', results[0].data)))
    expect(results.map(({ data }) => data)).toEqual([101, 101, upserted])
  })
})
