import { expect, test } from 'vitest'
import { addToCart } from './cartSlice'
import { makeStore } from './store'

test.each([
  ...[NaN, -1, 0, 0.5, Infinity, '1', undefined].map((qty) => ['tea', qty, 'Bad quantity']),
  ['constructor', 1, 'constructor is sold out'],
])("the README's cart refuses %s × %s", (id, qty, notice) => {
  const { dispatch, getState } = makeStore({ stock: { tea: 3 } })
  dispatch(addToCart({ id, qty }))
  expect(getState().cart).toEqual({ lines: {}, notice })
})
