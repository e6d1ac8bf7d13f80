import { isNeverPatched } from '../actions/reservedTypes'

export function typeNeverPatched(type: string): string | undefined {
  if (isNeverPatched(type)) return `"${type}" is never patched, so its patcher will not run.`
}
