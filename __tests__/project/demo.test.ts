import { node } from '../support/commands'

test("the demo's logger sees patched actions, and a rejection", () => {
  const { status, stdout, stderr } = node('docs/examples/shop.mjs')
  expect([status, stderr]).toEqual([0, ''])
  expect(stdout.split('\n').filter((line) => line.includes('logger saw'))).toEqual([
    expect.stringContaining("{ id: 'tea', qty: 3 }"),
    expect.stringContaining("{ id: 'jam', qty: 2 }"),
    expect.stringMatching(/@@patch\/rejected.*tea is sold out/),
    expect.stringContaining("{ text: 'Gift wrap', author: 'guest' }"),
  ])
})

test('the demo shows the trace', () => {
  const { stdout } = node('docs/examples/shop.mjs')
  expect(stdout).toContain('"cart/add" was patched\n  clampToStock\n    payload.qty: 10 → 3\n')
  expect(stdout).toContain(
    '"cart/add" was rejected\n  clampToStock\n    rejected: "tea is sold out"',
  )
})
