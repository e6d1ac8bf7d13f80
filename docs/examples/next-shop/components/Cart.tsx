'use client'
import { cart } from '../store/cart'
import { useAppDispatch, useAppSelector } from '../store/hooks'
import { price } from '../store/price'
import { Gift } from './Gift'

export function Cart() {
  const dispatch = useAppDispatch()
  const { lines, giftMessage } = useAppSelector((state) => state.cart)
  // Two tabs may have got their lines in different orders.
  const sorted = lines.toSorted((a, b) => a.name.localeCompare(b.name))

  return (
    <section className="card cart" aria-label="Cart">
      <div className="row">
        <h2>Your cart</h2>
        <button
          disabled={!lines.length && !giftMessage}
          onClick={() => dispatch(cart.actions.empty())}
        >
          Empty
        </button>
      </div>
      <ul>
        {sorted.map(({ id, name, qty, cents }) => (
          <li key={id} className="row">
            <span>{`${qty} × ${name}`}</span> <span>{price(qty * cents)}</span>
          </li>
        ))}
      </ul>
      {!lines.length && <p className="muted">Nothing here yet.</p>}
      <Gift />
      <p className="row total">
        <span>Total</span>
        <span>{price(lines.reduce((sum, { qty, cents }) => sum + qty * cents, 0))}</span>
      </p>
    </section>
  )
}
