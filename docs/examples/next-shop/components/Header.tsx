'use client'
import { useAppSelector } from '../store/hooks'

export function Header() {
  const greeting = useAppSelector((state) => state.visit.greeting)
  return (
    <header>
      <h1>The Tea Shelf</h1>
      <p className="muted">{greeting}. Try ordering more than we have.</p>
    </header>
  )
}
