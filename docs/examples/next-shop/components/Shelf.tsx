'use client'
import { useState } from 'react'
import { api } from '../store/api'
import { addToCart } from '../store/cart'
import { useAppDispatch, useAppSelector } from '../store/hooks'
import { price } from '../store/price'
import type { Product } from '../store/stock'

export function Shelf() {
  // The stock corrects the saved cart, so it must come second.
  const isRestored = useAppSelector((state) => state.cart._persist?.rehydrated)
  const { isError, isFetching, refetch } = api.useProductsQuery(undefined, { skip: !isRestored })
  // From that request, or from another tab.
  const { asOf, products } = useAppSelector((state) => state.stock)

  return (
    <section className="shelf" aria-label="Teas">
      {asOf ? (
        products.map((product) => <Tea key={product.id} {...product} />)
      ) : isError && !isFetching ? (
        <p className="problem row" role="alert">
          The teas could not be loaded. <button onClick={() => refetch()}>Try again</button>
        </p>
      ) : (
        <p className="muted">Loading the teas…</p>
      )}
    </section>
  )
}

function Tea({ id, name, notes, colour, cents, stock }: Product) {
  const dispatch = useAppDispatch()
  const [qty, setQty] = useState('1')
  const notice = useAppSelector((state) => state.cart.notice)

  return (
    <article className="card" aria-label={name}>
      <svg viewBox="0 0 120 100" color={colour} fill="currentColor" aria-hidden>
        <rect x="35" y="26" width="50" height="60" rx="6" />
        <rect x="32" y="14" width="56" height="10" rx="4" opacity="0.7" />
        <path d="M49 68c0-16 9-24 23-24 0 15-8 24-23 24z" fill="white" opacity="0.9" />
      </svg>
      <div className="row">
        <h3>{name}</h3>
        <span>{price(cents)}</span>
      </div>
      <p className="muted">{notes}</p>
      <p className="muted">{stock ? `${stock} in stock` : 'Sold out'}</p>
      <form
        onSubmit={(event) => {
          event.preventDefault()
          // No check here: the store makes it, for every caller.
          dispatch(addToCart({ id, qty: Number(qty) }))
        }}
      >
        <input
          type="number"
          min="1"
          required
          aria-label="Quantity"
          value={qty}
          onChange={(event) => setQty(event.target.value)}
        />
        <button>Add to cart</button>
      </form>
      <div className="notice" role="status">
        {notice?.id === id && <p>{notice.text}</p>}
      </div>
    </article>
  )
}
