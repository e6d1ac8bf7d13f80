// What a patcher only refers to is searched for drafts once. Reads are counted, and nothing is timed.
import { isDraft } from 'immer'
import { rejectAction } from 'redux-patch-action-enhancer'
import { withPatcher } from '../support/stores'

const rows = (length) => Array.from({ length }, (_, id) => ({ id }))
const tree = (depth) => (depth ? { left: tree(depth - 1), right: tree(depth - 1) } : {})

describe.each([
  ['a list', (counted) => [...rows(1000), counted]],
  ['a tree of small objects', (counted) => ({ tree: tree(10), counted })],
  ['a Map', (counted) => new Map([...rows(1000), counted].entries())],
])('%s in state that is not frozen', (_, make) => {
  test.each([
    ['a result', (line, { catalog }) => ({ ...line, catalog })],
    ['a reason', (line, { catalog }) => rejectAction({ line, catalog })],
  ])('is not searched again in %s', (_name, patcher) => {
    let reads = 0
    const counted = new Proxy({}, { ownKeys: () => (reads++, []) })
    const catalog = make(counted)
    const { send } = withPatcher(patcher, { reducers: { catalog: () => catalog } })
    send({ item: {} })
    const first = reads
    const { payload } = send({ item: {} })

    expect([first > 0, reads]).toEqual([true, first])
    expect((payload.reason ?? payload).catalog === catalog).toBe(true)
    expect(isDraft(payload.item ?? payload.reason.line)).toBe(false)
  })
})

test('a small object that a patcher refills is searched each time', () => {
  const scratch = {}
  const large = rows(1000)
  const { send } = withPatcher(({ item }) => ({ large, scratch: Object.assign(scratch, { item }) }))
  send({})
  expect(send({ item: { n: 1 } }).payload.scratch).toEqual({ item: { n: 1 } })
})

test('so is a large one that has held a draft', () => {
  const log = rows(1000)
  const { send } = withPatcher(({ item }) => (log.push(item), { log }))
  send({ item: { id: 'a' } })
  expect(send({ item: { id: 'b' } }).payload.log.slice(-2)).toEqual([{ id: 'a' }, { id: 'b' }])
})

test('a draft is replaced at any depth', () => {
  const { send } = withPatcher(({ item }) => {
    for (let depth = 0; depth < 20_000; depth++) item = { item }
    return item
  })
  let { payload } = send({ item: { n: 1 } })
  while (payload.item) payload = payload.item
  expect(payload).toEqual({ n: 1 })
})
