import { expect, test } from 'vitest'
import { apiStore } from './apiStore'
import { addFeeToPages, feed } from './olderFeed'
import { api } from './stockSlice'

const LAST = 4
const PARAMS = {
  numbers: { wrap: (n) => n, unwrap: (n) => n },
  objects: { wrap: (n) => ({ n }), unwrap: ({ n }) => n },
}

/** A feed whose page `n` has the price `n`. `whileLoading` runs during each request. */
function start({ first = 1, maxPages, params = 'numbers', whileLoading = () => {} } = {}) {
  const { wrap, unwrap } = PARAMS[params]
  const step = (by) => (_page, _all, param) => {
    const n = unwrap(param) + by
    return n < 1 || n > LAST ? undefined : wrap(n)
  }
  const store = apiStore(addFeeToPages, feed, {
    queryFn: ({ pageParam }) => (whileLoading(store), { data: { price: unwrap(pageParam) } }),
    infiniteQueryOptions: {
      initialPageParam: wrap(first),
      getNextPageParam: step(1),
      getPreviousPageParam: step(-1),
      maxPages,
    },
  })
  const data = () => feed.select()(store.getState()).data
  async function load(...moves) {
    for (const move of moves) {
      const options = { first: {}, refetch: { forceRefetch: true } }[move] ?? { direction: move }
      await store.dispatch(feed.initiate(undefined, options))
    }
    return data().pages.map(({ price }) => price)
  }
  return { store, load, data }
}

test.each(
  Object.keys(PARAMS).flatMap((params) => [
    [{ params }, 'first forward forward', [101, 102, 103]],
    [{ params }, 'forward forward', [101, 102]],
    [{ params, first: 3 }, 'first backward forward backward', [101, 102, 103, 104]],
    [{ params, maxPages: 2 }, 'first forward forward', [102, 103]],
    [{ params, maxPages: 2 }, 'first forward forward backward', [101, 102]],
    [{ params, maxPages: 1 }, 'first forward forward backward', [102]],
    [{ params, first: 3 }, 'first forward forward forward', [103, 104]],
    [{ params }, 'first backward', [101]],
    [{ params }, 'first forward refetch', [101, 102]],
    [{ params }, 'first forward refetch forward', [101, 102, 103]],
  ]),
)('%j: %s', async (options, moves, prices) => {
  expect(await start(options).load(...moves.split(' '))).toEqual(prices)
})

test('page 1 is edited while page 2 loads', async () => {
  const like = api.util.updateQueryData('feed', undefined, ({ pages }) => {
    pages[0].isLiked = true
  })
  const { load } = start({ whileLoading: ({ dispatch }) => dispatch(like) })
  expect(await load('first', 'forward')).toEqual([101, 102])
})

// The newest Toolkit sends no result past the end, so this is the one that older ones send.
test.each(['forward', 'backward'])(
  'a result past the end, %s, is left alone',
  async (direction) => {
    const { store, load, data } = start({ params: 'objects' })
    await load('first', 'forward')
    const meta = {
      requestId: '1',
      requestStatus: 'fulfilled',
      arg: { endpointName: 'feed', direction },
    }
    const result = { type: 'api/executeQuery/fulfilled', payload: data(), meta }
    const patched = store.patching.patch(result, store.getState())
    expect([patched.meta.patched, patched.payload]).toEqual([result.type, data()])
  },
)
