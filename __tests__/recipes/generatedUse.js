// Uses an endpoint at random in two stores. In one a rule adds the fee. The other, the model, has no
// enhancer, and its server adds the fee.
import fc from 'fast-check'
import { expect, vi } from 'vitest'
import { FEE, NO_CHECKS, feeStore } from './feeStore'
import { api } from './stockSlice'

const LAST_PAGE = 9

function start(endpoint, patchers) {
  const waiting = []
  const request = (price) =>
    new Promise((resolve) => {
      const data = { price: patchers ? price : price + FEE }
      waiting.push((isOk) => resolve(isOk ? { data } : { error: 'Down' }))
    })
  const { dispatch, getState } = feeStore(patchers, {
    ...NO_CHECKS,
    thunk: { extraArgument: request },
  })

  const data = () => endpoint.select()(getState()).data
  const load = (options) => dispatch(endpoint.initiate(undefined, options))
  const upsert = (value) => dispatch(api.util.upsertQueryData(endpoint.name, undefined, value))
  const edits = []
  const edit = (recipe) =>
    data() && edits.push(dispatch(api.util.updateQueryData(endpoint.name, undefined, recipe)))
  const moves = {
    load: () => load(),
    refetch: () => load({ forceRefetch: true }),
    invalidate: () => dispatch(api.util.invalidateTags(['Prices'])),
    answer: () => waiting.shift()?.(true),
    answerNewest: () => waiting.pop()?.(true),
    fail: () => waiting.shift()?.(false),
    upsertCached: () => data() && upsert(data()),
    upsertEntry: () =>
      data() &&
      dispatch(api.util.upsertQueryEntries([{ endpointName: endpoint.name, value: data() }])),
    next: () => load({ direction: 'forward' }),
    previous: () => load({ direction: 'backward' }),
    upsertPages: () => upsert({ pages: [{ price: 105 }, { price: 106 }], pageParams: [5, 6] }),
    addPage: () =>
      edit(({ pages, pageParams }) => {
        pageParams.push(pageParams.at(-1) + 1)
        pages.push({ price: pageParams.at(-1) + FEE })
      }),
    undo: () => edits.pop()?.undo(),
  }
  return { moves, data, stop: () => dispatch(api.util.resetApiState()) }
}

const settle = () => new Promise((resolve) => setImmediate(resolve))

/** Gives the moves of each run, out of `runs`, in which the two caches came to differ. */
export async function wrongRuns(endpoint, patchers, moves, { runs = 200, maxPages } = {}) {
  const step = (by) => (_page, _all, n) => (n + by < 1 || n + by > LAST_PAGE ? undefined : n + by)
  const infiniteQueryOptions = {
    initialPageParam: 4,
    getNextPageParam: step(1),
    getPreviousPageParam: step(-1),
    maxPages,
  }
  api.enhanceEndpoints({
    addTagTypes: ['Prices'],
    endpoints: {
      [endpoint.name]: {
        query: undefined,
        queryFn: (arg, { extra: request }) => request(arg?.pageParam ?? 1),
        providesTags: ['Prices'],
        ...(moves.includes('next') && { infiniteQueryOptions }),
      },
    },
  })
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})

  const move = fc.constantFrom(...moves, 'answer', 'answer', 'answer')
  const wrong = []
  for (const rest of fc.sample(fc.array(move, { minLength: 20 }), { seed: 1, numRuns: runs })) {
    const [ours, model] = [start(endpoint, patchers), start(endpoint)]
    const done = []
    for (const name of ['load', ...rest]) {
      done.push(name)
      for (const side of [ours, model]) side.moves[name]()
      await settle()
      if (JSON.stringify(ours.data()) === JSON.stringify(model.data())) continue
      wrong.push(done)
      break
    }
    for (const side of [ours, model]) side.stop()
  }

  // The Toolkit warns if paging turns round while a page loads.
  expect(warn.mock.calls.filter(([text]) => !text.includes('joined a running'))).toEqual([])
  warn.mockRestore()
  return wrong
}
