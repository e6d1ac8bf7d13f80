// Values and paths as text, for messages and the trace.
import { isPlainObject } from '@reduxjs/toolkit'
import { hasGetter, isObject } from './values'

const MAX_ITEMS = 5
const MAX_TEXT = 80

/** The path of a field, as code would write it. */
export function join(path: string, key: unknown): string {
  const isName = typeof key === 'string' && /^[a-z_$][\w$]*$/i.test(key)
  return isName ? `${path}${path && '.'}${key}` : `${path}[${show(key)}]`
}

/** One short line. */
export function show(value: unknown, depth = 0): string {
  const text = describe(value, depth)
  return text.length > MAX_TEXT ? `${text.slice(0, MAX_TEXT)}…` : text
}

function describe(value: unknown, depth: number): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, MAX_TEXT))
  if (typeof value === 'function') return `function ${value.name}`
  if (!isObject(value) || value instanceof Error) return String(value)
  if (value instanceof Date) return `Date(${value.toJSON()})`

  const list = (
    items: Iterable<unknown>,
    showItem = (item: unknown) => show(item, depth + 1),
  ): string => {
    const shown: string[] = []
    for (const item of items) {
      if (depth > 1 || shown.length === MAX_ITEMS) return [...shown, '…'].join(', ')
      shown.push(showItem(item))
    }
    return shown.join(', ')
  }
  if (Array.isArray(value)) return `[${list(value)}]`
  if (value instanceof Map) return `Map(${list(value)})`
  if (value instanceof Set) return `Set(${list(value)})`
  const showField = (key: string): string =>
    `${key}: ${hasGetter(value, key) ? 'getter' : show(value[key], depth + 1)}`
  const fields = list(Object.keys(value), (key) => showField(key as string))
  const className = isPlainObject(value) ? '' : `${(value as object).constructor?.name} `
  return className + (fields ? `{ ${fields} }` : '{}')
}
