import { node } from '../support/commands'
import { read } from '../support/manual'

test('the built declarations match their report (released/printApi.mjs says how to renew it)', () => {
  const { status, stdout, stderr } = node('__tests__/released/printApi.mjs')
  expect([status, stderr]).toEqual([0, ''])
  expect(stdout).toBe(read('__tests__/released/api.txt'))
})
