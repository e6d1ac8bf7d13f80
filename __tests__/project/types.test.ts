import { SILENT_SUCCESS, tsc } from '../support/commands'

test('the type tests compile against the built declarations', () => {
  expect(tsc('--project', '__tests__/types')).toEqual(SILENT_SUCCESS)
})
