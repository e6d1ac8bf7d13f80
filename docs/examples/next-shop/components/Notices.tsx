'use client'
import { cart } from '../store/cart'
import { useAppDispatch, useAppSelector } from '../store/hooks'

export function Notices() {
  const dispatch = useAppDispatch()
  const { corrections, notice } = useAppSelector((state) => state.cart)
  const texts = notice ? [...corrections, notice] : corrections

  return (
    <aside className="notices row">
      <div role="status">
        {texts.map((text, index) => (
          <p key={index}>{text}</p>
        ))}
      </div>
      {texts.length > 0 && <button onClick={() => dispatch(cart.actions.dismiss())}>Close</button>}
    </aside>
  )
}
