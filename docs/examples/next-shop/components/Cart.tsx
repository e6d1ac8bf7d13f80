'use client'
import { cart } from '../store/cart'
import { useAppDispatch, useAppSelector } from '../store/hooks'
import { Gift } from './Gift'
import { price } from './price'

export function Cart() {
  const dispatch = useAppDispatch()
  const { lines, notice } = useAppSelector((state) => state.cart)
  const stock = useAppSelector((state) => state.stock)

  return (
    <section className="card cart" aria-label="Cart">
      <div className="row">
        <h2>Your cart</h2>
        <button disabled={!lines.length} onClick={() => dispatch(cart.actions.empty())}>
          Empty
        </button>
      </div>
      <ul>
        {lines.map(({ id, qty, cents }) => (
          <li key={id} className="row">
            <span>{`${qty} × ${stock[id]?.name ?? id}`}</span> <span>{price(qty * cents)}</span>
          </li>
        ))}
      </ul>
      {!lines.length && <p className="muted">Nothing here yet.</p>}
      <p className="notice" role="status">
        {notice}
      </p>
      <Gift />
      <p className="row total">
        <span>Total</span>
        <span>{price(lines.reduce((sum, { qty, cents }) => sum + qty * cents, 0))}</span>
      </p>
    </section>
  )
}
