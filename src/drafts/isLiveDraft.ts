import { isDraft } from './immerImports'

/**
 * Whether `value` is a draft that can still be read. It is false for a revoked one, and for the
 * window of another origin, at both of which immer's own `isDraft` throws.
 */
export function isLiveDraft(value: unknown): boolean {
  try {
    return isDraft(value)
  } catch {
    return false
  }
}
