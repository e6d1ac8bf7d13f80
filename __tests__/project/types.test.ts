import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT, SILENT_SUCCESS, compileIn, tsc } from '../support/commands'
import { badMessagesIn, source } from '../support/mistakes.cjs'

test('the type tests compile against the built declarations', () => {
  expect(tsc('--project', '__tests__/types')).toEqual(SILENT_SUCCESS)
})

test('each common mistake gives a short error that names its cause', () => {
  const config = { extends: '../../__tests__/types/tsconfig.json', include: ['.'] }
  const { stdout } = compileIn('mistakes', config, { 'mistakes.ts': source })
  expect(badMessagesIn(stdout)).toEqual([])
})

test('each overload that takes a patcher tells the editor what that gets, and may return', () => {
  const declarations = readFileSync(join(ROOT, 'dist/index.d.mts'), 'utf8')
  const comments = declarations
    .split('/**')
    .map((member) => member.split('*/'))
    .filter(([, code]) => /^\s*(addCase|addMatcher)?<[^]*?\bpatcher: /.test(code ?? ''))
    .map(([comment]) => comment.replace(/\s+\*? ?/g, ' '))
  expect(comments).toEqual(
    Array(14).fill(expect.stringMatching(/gets a draft.*whole state.*return/)),
  )
})
