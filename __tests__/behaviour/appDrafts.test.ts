// The app dispatches from inside an immer `produce` of its own.
import { createNextState, current } from '@reduxjs/toolkit'
import { immerable } from 'immer'
import { rejectAction } from 'redux-patch-action-enhancer'
import { withPatcher } from '../support/stores'

class Line {
  [immerable] = true
  note = { text: 'hot' }
}
const make = (qty) => ({
  qty,
  lines: [new Line()],
  tags: new Set([{ a: 1 }]),
  prices: new Map([['tea', { n: 1 }]]),
})

test.each([
  ['changes it', (order) => void order.qty++, (sent) => sent.payload, 3],
  ['spreads it', (order) => ({ ...current(order), qty: 9 }), (sent) => sent.payload, 9],
  ['rejects it', () => rejectAction(), (sent) => sent.payload.action.payload, 2],
])('the payload outlives the edit, where the patcher %s', (_, patcher, read, qty) => {
  const { send } = withPatcher(patcher)
  let sent
  const next = createNextState(make(1), (draft) => {
    draft.qty++
    sent = send(draft)
  })
  expect(read(sent)).toStrictEqual(make(qty))
  expect(next).toStrictEqual(make(2))
})

test('a nested edit gives no dead draft, and what both left alone is shared', () => {
  const { send } = withPatcher((order) => void order.qty++)
  const given: any = { qty: 1, item: { note: { text: 'hot' } } }
  let sent
  createNextState(given, (outer) => {
    outer.box = { items: [outer.item] }
    createNextState(outer, (inner) => void (sent = send(inner)))
  })
  expect(sent.payload).toStrictEqual({ qty: 2, item: given.item, box: { items: [given.item] } })
  expect(sent.payload.item.note).toBe(given.item.note)
})

test.each([
  ['unfrozen data is searched whole', (rows) => rows, true],
  ['frozen data is not', Object.freeze, false],
])("the app's draft of %s", (_, prepare: any, isSearched) => {
  const read = new Set()
  const row = (id) => new Proxy({}, { ownKeys: () => (read.add(id), []) })
  const rows = prepare(Array.from({ length: 200 }, (_, id) => row(id)))
  const { send } = withPatcher((order) => void order.qty++)
  createNextState({ qty: 1, rows }, (draft) => {
    expect([send(draft).payload.qty, read.size]).toEqual([2, isSearched ? 200 : 0])
  })
})
