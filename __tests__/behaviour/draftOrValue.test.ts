// The rows of the table in docs/drafts.md: what goes wrong, and then the cure. The rows for
// `enableArrayMethods` and for the newer methods of Set are in arrayMethods.test.ts and smoke.js.
import { createEntityAdapter, createSelector, current, original } from '@reduxjs/toolkit'
import { DEV } from '../support/console'
import { withPatcher } from '../support/stores'

const makeOrder = () => ({
  rows: [{ qty: 1 }],
  item: { id: 'tea' },
  tags: new Set(['hot']),
  due: new Date(0),
  ids: ['tea'],
  entities: { tea: { id: 'tea', qty: 1 } },
})

/** Gives what `ask` answers inside a patcher. */
function inPatcher(ask, order = makeOrder()) {
  let answer
  withPatcher((draft) => void (answer = ask(draft))).send(order)
  return answer
}

describe('reading', () => {
  test.each([
    ['the draft', (order) => order, [1, 1]],
    ['current', current, [1, 5]],
  ])('a memoized selector is given %s', (_, read, expected) => {
    const total = createSelector([(order) => order.rows], (rows) => rows[0].qty)
    const totals = inPatcher((order) => {
      const before = total(read(order))
      order.rows[0].qty = 5
      return [before, total(read(order))]
    })
    expect(totals).toEqual(expected)
  })

  test('a comparison by identity', () => {
    const order = makeOrder()
    const answers = inPatcher(
      ({ item }) =>
        [item, original(item)].map((each) => [each === order.item, [order.item].includes(each)]),
      order,
    )
    expect(answers).toEqual([
      [false, false],
      [true, true],
    ])
  })

  test('structuredClone', () => {
    const sizes = inPatcher(({ tags }) =>
      [tags, new Set(tags)].map((set) => structuredClone(set).size),
    )
    expect(sizes).toEqual([0, 1])
    expect(() => inPatcher(structuredClone)).toThrow('could not be cloned')
    expect(inPatcher((order) => structuredClone(current(order)).item.id)).toBe('tea')
  })
})

describe('writing', () => {
  const { selectById } = createEntityAdapter<any>().getSelectors()
  test.each([
    ['what current gives', (order) => void (current(order).rows[0].qty = 5), true],
    ['what original gives', (order) => void (original(order).rows[0].qty = 5), true],
    ["what an adapter's selector gives", (order) => void (selectById(order, 'tea').qty = 5), true],
    ['the draft', (order) => void (order.entities.tea.qty = 5), false],
    ['a date', (order) => void order.due.setTime(5), true],
    ['the field of a date', (order) => void (order.due = new Date(5)), false],
  ])('to %s', (_, patcher, reachesCaller) => {
    const order = makeOrder()
    const { payload } = withPatcher(patcher).send(order)
    expect(payload).not.toEqual(makeOrder())
    expect(order).toEqual(reachesCaller ? payload : makeOrder())
  })

  test.each([
    [
      'a part of the state',
      (order, { user }) => void ((order.user = user), (order.user.name = 'Ann')),
      'Ann',
    ],
    ['a copy of it', (order, { user }) => void (order.user = { ...user, name: 'Ann' }), 'Bo'],
  ])('to %s', (_, patcher, stored) => {
    const user = { name: 'Bo' }
    const { payload } = withPatcher(patcher, { reducers: { user: () => user } }).send({})
    expect([payload.user.name, user.name]).toEqual(['Ann', stored])
  })
})

describe('keeping a draft', () => {
  class Parcel {
    constructor(public content) {}
  }
  const symbol = Symbol('item')

  describe.each<any>([
    [
      'as the key of a Map',
      (order, keep) => void (order.byItem = new Map([[keep(order.item), 1]])),
      ({ byItem }) => [...byItem.keys()][0],
    ],
    [
      'in an instance that is assigned',
      (order, keep) => void (order.parcel = new Parcel(keep(order.item))),
      ({ parcel }) => parcel.content,
    ],
    [
      'under a symbol that is assigned',
      (order, keep) => void (order.extra = { [symbol]: keep(order.item) }),
      ({ extra }) => extra[symbol],
    ],
    [
      'in itself',
      (order, keep) => void (order.before = { order: keep(order) }),
      ({ before }) => before.order.item,
    ],
    [
      'in a frozen object',
      (order, keep) => Object.freeze({ item: keep(order.item) }),
      ({ item }) => item,
    ],
    [
      'below the fields of an instance',
      (order, keep) => new Parcel({ item: keep(order.item) }),
      ({ content }) => content.item,
    ],
  ])('%s', (_, patcher, find) => {
    const idWith = (keep) =>
      find(withPatcher((order) => patcher(order, keep)).send(makeOrder()).payload).id

    test('leaves it dead', () => {
      expect(() => idWith((draft) => draft)).toThrow(DEV ? 'Draft out of reach' : 'revoked')
    })

    test('works with current', () => {
      expect(idWith(current)).toBe('tea')
    })
  })

  test('in a large object that was returned before', () => {
    const idWith = (keep) => {
      const cache: any = { rows: Array(200).fill(0) }
      const { send } = withPatcher(({ item }) => Object.assign(cache, item && { item: keep(item) }))
      send({})
      return send(makeOrder()).payload.item.id
    }
    expect(() => idWith((draft) => draft)).toThrow('revoked')
    expect(idWith(current)).toBe('tea')
  })

  test('for later', () => {
    expect(() => inPatcher((order) => order).item).toThrow('revoked')
    expect(inPatcher(current).item.id).toBe('tea')
  })
})

test('an arrow function without braces throws only if its write changes something', () => {
  const { send } = withPatcher((line) => (line.qty = Math.min(line.qty, 3)))
  expect(() => send({ qty: 5 })).toThrow('Patcher mutated and returned')
  expect(send({ qty: 2 }).payload).toBe(2)
})

test("a write to a part of the draft drops that part's hidden keys, as in a reducer", () => {
  const meta = Object.defineProperty({}, 'clock', { value: 1 })
  const clockAfter = (patcher) => withPatcher(patcher, { whole: true }).send(1, { meta }).meta.clock
  expect(clockAfter((action) => void (action.payload = 2))).toBe(1)
  expect(clockAfter((action) => void (action.meta.by = 'ann'))).toBeUndefined()
})
