// @vitest-environment jsdom
import { fireEvent, render, screen } from '@testing-library/react'
import { createElement } from 'react'
import { Provider, useDispatch, useSelector } from 'react-redux'
import { expect, test } from 'vitest'
import { addToCart } from './cartSlice'
import { makeStore } from './store'

function Shelf() {
  const dispatch = useDispatch()
  const qty = useSelector((state) => state.cart.lines.tea)
  return createElement(
    'button',
    { onClick: () => dispatch(addToCart({ id: 'tea', qty: 10 })) },
    qty,
  )
}

test('shows the clamped quantity', () => {
  render(createElement(Provider, { store: makeStore({ stock: { tea: 3 } }) }, createElement(Shelf)))
  fireEvent.click(screen.getByRole('button'))
  expect(screen.getByRole('button').textContent).toBe('3')
})
