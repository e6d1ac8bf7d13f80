import { expect, test } from 'vitest'
import { addFeeToPages, feed } from './feed'
import { wrongRuns } from './generatedUse'

const PAGING = ['next', 'next', 'previous', 'refetch', 'invalidate', 'answerNewest', 'fail']
const EDITS = ['upsertCached', 'upsertPages', 'upsertEntry', 'addPage', 'undo']

test.each([undefined, 1, 3])(
  'under generated use, the prices are those of a server which adds the fee, with maxPages: %s',
  async (maxPages) => {
    expect(await wrongRuns(feed, addFeeToPages, [...PAGING, ...EDITS], { maxPages })).toEqual([])
  },
  60_000,
)
