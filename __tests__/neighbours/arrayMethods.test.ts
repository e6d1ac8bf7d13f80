// immer's plugin holds for the whole app, so it has a file to itself.
import { enableArrayMethods } from 'immer'
import { withPatcher } from '../support/stores'

enableArrayMethods()

test.each([
  ['what pop gives does not reach', (rows) => void (rows.pop().qty = 2), 1],
  ['what concat gives reaches', (rows) => void (rows.concat()[0].qty = 2), 2],
  ['what flat gives reaches', (rows) => void (rows.flat()[0].qty = 2), 2],
  ['an index does not reach', (rows) => void (rows[0].qty = 2), 1],
])('a write to %s the caller', (_, patcher, qty) => {
  const rows = [{ qty: 1 }]
  withPatcher(patcher).send(rows)
  expect(rows).toEqual([{ qty }])
})

const REACH = ['filter', 'find', 'findLast', 'findIndex', 'findLastIndex', 'some', 'every', 'sort']

test.each([...REACH, 'forEach', 'map'])('a write in the callback of %s', (method) => {
  const rows = [{ qty: 1 }, { qty: 1 }]
  withPatcher((draft) => void draft[method]((row) => void (row.qty = 2))).send(rows)
  expect(rows.some(({ qty }) => qty === 2)).toBe(REACH.includes(method))
})
