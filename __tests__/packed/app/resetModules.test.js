// Vitest leaves an installed package to Node, so `vi.resetModules()` keeps the global patchers.
import { expect, test, vi } from 'vitest'

const load = () => import('redux-patch-action-enhancer')

test('a patcher outlives a reset, until its type is defined anew, which warns', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  const patched = async () =>
    (await load()).createPatchEnhancer().patch({ type: 'add', payload: 1 }, {}).payload
  const define = async (patcher) => (await load()).createPatchedPayloadAction('add', patcher)

  await define(vi.fn(() => 5))
  vi.resetModules()
  expect(await patched()).toBe(5)
  await define((n) => n + 1)
  expect(await patched()).toBe(2)
  expect(warn.mock.calls).toEqual([[expect.stringContaining('A type was defined again')]])
})
