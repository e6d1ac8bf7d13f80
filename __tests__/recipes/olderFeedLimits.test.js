// What the page says that the way for older Toolkits gets wrong.
import { expect, test } from 'vitest'
import { wrongRuns } from './generatedUse'
import { addFeeToPages, feed } from './olderFeed'
import { skipUpserts } from './skipUpserts'

const skippingUpserts = (builder) => skipUpserts(addFeeToPages, builder)

test.each([
  [['refetch', 'fail'], true],
  [['upsertPages'], false],
  [['addPage', 'undo'], false],
])(
  'paging with %j is always right: %s',
  async (moves, isRight) => {
    const wrong = await wrongRuns(feed, skippingUpserts, ['next', 'previous', ...moves], {
      runs: 50,
    })
    expect(wrong.length === 0).toBe(isRight)
  },
  60_000,
)
