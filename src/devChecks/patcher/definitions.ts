// Patchers that will never run, or no longer.
import { isNeverPatched } from '../../actions/reservedTypes'
import type { Registry } from '../../types/internal'

export function typeDefinedAgain(type: string, registry?: Registry): string | undefined {
  if (!registry?.find(type)) return
  return `"${type}" was defined again, and the new patcher replaces the old. That is expected after a hot reload. To stack patchers, use \`builder.addCase\`.`
}

export function typeNeverPatched(type: string): string | undefined {
  if (isNeverPatched(type)) return `"${type}" is never patched, so its patcher will not run.`
}
