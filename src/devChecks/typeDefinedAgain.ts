import type { Registry } from '../types/internal'

export function typeDefinedAgain(type: string, registry?: Registry): string | undefined {
  if (!registry?.find(type)) return
  return `"${type}" was defined again, and the new patcher replaces the old. That is expected after a hot reload. To stack patchers, use \`builder.addCase\`.`
}
