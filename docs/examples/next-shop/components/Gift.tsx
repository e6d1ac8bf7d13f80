'use client'
import { useState, type ComponentType } from 'react'
import { useAppSelector } from '../store/hooks'

/** The gift card's message, and a button that downloads the form for it. */
export function Gift() {
  const message = useAppSelector((state) => state.cart.giftMessage)
  const [Form, setForm] = useState<ComponentType>()
  const [hasFailed, setHasFailed] = useState(false)
  if (Form) return <Form />

  const load = () =>
    import('./GiftCard').then(
      ({ GiftCard }) => setForm(() => GiftCard),
      () => setHasFailed(true),
    )
  return (
    <div className="gift">
      {message && <p className="muted">{message}</p>}
      <button onClick={load}>{message ? 'Rewrite the gift card' : 'Add a gift card'}</button>
      {hasFailed && (
        <p className="problem" role="alert">
          The gift card could not be loaded. Check your connection, and try again.
        </p>
      )}
    </div>
  )
}
