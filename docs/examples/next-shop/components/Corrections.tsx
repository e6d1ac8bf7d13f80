'use client'
import { cart } from '../store/cart'
import { useAppDispatch, useAppSelector } from '../store/hooks'

export function Corrections() {
  const dispatch = useAppDispatch()
  const texts = useAppSelector((state) => state.cart.corrections)

  return (
    <aside className="corrections row">
      <div role="status">
        {texts.map((text, index) => (
          <p key={index}>{text}</p>
        ))}
      </div>
      {texts.length > 0 && <button onClick={() => dispatch(cart.actions.dismiss())}>Close</button>}
    </aside>
  )
}
