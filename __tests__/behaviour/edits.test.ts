// A patcher may do to its draft whatever a reducer may. The environments run these on other immers.
import * as toolkit from '@reduxjs/toolkit'
import { checkEdits, reducerOf } from '../packed/app/edits'
import { withPatcher } from '../support/stores'

test.each([1, 4, 5, 50])('a loop pushes one part of the payload %i times', (length) => {
  const { send } = withPatcher((order) => {
    for (const sku of order.skus) order.parcels.push({ sku, to: order.address })
  })
  const order = {
    skus: Array.from({ length }, (_, i) => i),
    address: { city: 'Oslo' },
    parcels: [],
  }
  const { parcels } = send(order).payload
  expect(parcels).toEqual(order.skus.map((sku) => ({ sku, to: { city: 'Oslo' } })))
  expect(parcels.filter(({ to }) => to !== order.address)).toEqual([])
})

test('a changed part stands in a second place', () => {
  const { send } = withPatcher((order) => {
    order.address.city = 'Bergen'
    order.billing = { to: order.address }
  })
  const { address, billing } = send({ address: { city: 'Oslo' } }).payload
  expect(address).toEqual({ city: 'Bergen' })
  expect(billing.to).toBe(address)
})

test('generated edits give what they give on a plain copy, and in a reducer', () => {
  // The first enhancer gives immer its support for Map and Set, which the reducer needs too.
  withPatcher(() => {})
  expect(checkEdits(2000, toolkit, reducerOf(toolkit)).slice(0, 3)).toEqual([])
})
