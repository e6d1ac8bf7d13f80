import { isDraft } from './immerImports'

/** immer's `isDraft`, which throws for a finished draft, and for the window of another origin. */
export function isLiveDraft(value: unknown): boolean {
  try {
    return isDraft(value)
  } catch {
    return false
  }
}
