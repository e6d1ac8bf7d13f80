import { afterEach, vi } from 'vitest'
import { fakeNetwork } from './network.mjs'

/** Stands in for the network until the test ends. */
export function serve(answer) {
  for (const [name, value] of Object.entries(fakeNetwork(answer))) vi.stubGlobal(name, value)
}

afterEach(() => vi.unstubAllGlobals())
