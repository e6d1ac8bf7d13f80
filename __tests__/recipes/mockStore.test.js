import { legacy_configureStore as mockStore } from 'redux-mock-store'
import { expect, test } from 'vitest'
import { addToCart } from './cartSlice'
import { patching } from './store'

test('records the patched action', () => {
  const store = mockStore([patching.middleware])({
    stock: { tea: 3 },
    cart: { lines: {} },
  })
  store.dispatch(addToCart({ id: 'tea', qty: 10 }))
  expect(store.getActions()).toMatchObject([{ payload: { qty: 3 } }])
})
