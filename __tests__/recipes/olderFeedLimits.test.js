// What the page says that the way for older Toolkits gets wrong.
import { expect, test } from 'vitest'
import { wrongRuns } from './generatedUse'
import { isUpsert } from './isUpsert'
import { addFeeToPages, feed } from './olderFeed'

const skippingUpserts = (builder) =>
  addFeeToPages({
    addMatcher: (matcher, patcher) =>
      builder.addMatcher(matcher, (action, state) =>
        isUpsert(action.meta.arg) ? action : patcher(action, state),
      ),
  })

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
