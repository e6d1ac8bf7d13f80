import { expect, test } from 'vitest'
import { addFeeToPages, feed } from './feed'
import { FEE, NO_CHECKS, feeStore } from './feeStore'
import { serve } from './server'

test.each([
  ['at rest keeps its prices', false, 1 + FEE],
  ['while pending has its old page patched again', true, 1 + FEE + FEE],
])('a feed that was saved %s', async (_, isPending, price) => {
  serve(() => ({ price: 1 }))
  const first = feeStore(addFeeToPages, NO_CHECKS)
  await first.dispatch(feed.initiate())
  const paging = first.dispatch(feed.initiate(undefined, { direction: 'forward' }))
  if (!isPending) await paging
  const saved = JSON.parse(JSON.stringify(first.getState()))
  await paging

  const restored = feeStore(addFeeToPages, NO_CHECKS, saved)
  const { data } = await restored.dispatch(feed.initiate())
  expect(data.pages[0].price).toBe(price)
})
