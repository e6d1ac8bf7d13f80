import { fail } from '../errors'

/** The action type of a type or a creator. */
export function typeOf(target: unknown): string {
  const type = typeof target === 'function' ? (target as { type?: unknown }).type : target
  if (!type || typeof type !== 'string') fail('Bad action type', type)
  return type
}
