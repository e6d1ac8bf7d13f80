import type { Action } from '@reduxjs/toolkit'
import type { Line } from './cart'

type Rehydrate = Action & { payload?: Record<string, unknown>; err?: unknown }
type SavedLine = Omit<Line, 'name'> & { name?: unknown }

const isText = (value: unknown): value is string => typeof value === 'string'
const isCount = (value: unknown, least: number): boolean =>
  Number.isSafeInteger(value) && Number(value) >= least
const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : [])

function isLine(value: unknown): value is SavedLine {
  const { id, qty, cents } = (value ?? {}) as Record<string, unknown>
  return isText(id) && id !== '' && isCount(qty, 1) && isCount(cents, 0)
}

// The shop of 1.3.0 saved no names. Its ids are the names in lower case.
const nameOf = ({ id, name }: SavedLine): string =>
  isText(name) ? name : id[0].toUpperCase() + id.slice(1)

/** A rule for `REHYDRATE`. It never rejects, because redux-persist would then save nothing more. */
export function dropDamagedParts(action: Rehydrate): Rehydrate {
  const isUnreadable = action.err instanceof SyntaxError
  if (!action.payload && !isUnreadable) return action

  const saved = action.payload ?? {}
  const lines = listOf(saved.lines)
    .filter(isLine)
    .filter((line, index, all) => all.findIndex(({ id }) => id === line.id) === index)
    .map((line): Line => ({ id: line.id, name: nameOf(line), qty: line.qty, cents: line.cents }))
  const giftMessage = isText(saved.giftMessage) ? saved.giftMessage : ''
  const seen = listOf(saved.seen).filter(isText)

  const hasAllLines = Array.isArray(saved.lines) && saved.lines.length === lines.length
  const isWhole = hasAllLines && giftMessage === (saved.giftMessage ?? '')
  const corrections = isWhole ? [] : ['Some of your saved cart was damaged, and was dropped.']
  return { ...action, payload: { lines, giftMessage, seen, corrections } }
}
