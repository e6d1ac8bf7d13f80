import { expect, test } from 'vitest'
import { addFee, product } from './fees'
import { wrongRuns } from './generatedUse'

const MOVES = [
  'load',
  'refetch',
  'invalidate',
  'answerNewest',
  'fail',
  'upsertCached',
  'upsertEntry',
]

test('under generated use, the price is that of a server which adds the fee', async () => {
  expect(await wrongRuns(product, addFee, MOVES)).toEqual([])
}, 60_000)

test('that use tells a rule which patches upserts too', async () => {
  const always = (builder) =>
    builder.addMatcher(
      product.matchFulfilled,
      ({ payload }, { fee }) => void (payload.price += fee),
    )
  expect(await wrongRuns(product, always, MOVES, { runs: 10 })).not.toEqual([])
})
