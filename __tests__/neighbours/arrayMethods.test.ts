// immer's plugin holds for the whole app, so it has a file to itself.
import { enableArrayMethods } from 'immer'
import { withPatcher } from '../support/stores'

enableArrayMethods()

test.each([
  ['what pop gives does not reach', (rows) => void (rows.pop().qty = 2), 1],
  ['what concat gives reaches', (rows) => void (rows.concat()[0].qty = 2), 2],
  ['an index does not reach', (rows) => void (rows[0].qty = 2), 1],
])('a write to %s the caller', (_, patcher, qty) => {
  const rows = [{ qty: 1 }]
  withPatcher(patcher).send(rows)
  expect(rows).toEqual([{ qty }])
})
