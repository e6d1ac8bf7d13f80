import { fail } from '../errors'

/** The type whose patchers are on the call stack. It belongs to no store, and outlives no call. */
export const running: { type?: string } = {}

export function assertNotPatching(): void {
  if (running.type) fail('Dispatch from the patcher of', running.type)
}
