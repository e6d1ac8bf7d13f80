import { isNeverPatched } from '../actions/reservedTypes'
import { warnOnce } from './warnOnce'

export function warnRedefined(registry: object, type: string): void {
  warnOnce(
    registry,
    'A type was defined again',
    `"${type}" was defined again, and the new patcher replaces the old. That is expected after a hot reload. To stack patchers, use \`builder.addCase\`.`,
  )
}

export function warnIfReserved(patcher: object, type: string): void {
  if (isNeverPatched(type))
    warnOnce(
      patcher,
      'A type is never patched',
      `"${type}" is never patched, so its patcher will not run.`,
    )
}
