import ts from 'typescript'
import { SILENT_SUCCESS, compileIn, tsc } from '../support/commands'
import { read } from '../support/manual'
import { badMessagesIn, source } from '../support/mistakes.cjs'

test('the type tests compile against the built declarations', () => {
  expect(tsc('--project', '__tests__/types')).toEqual(SILENT_SUCCESS)
})

test('the programs that were written against a release still compile', () => {
  expect(tsc('--project', '__tests__/released/programs')).toEqual(SILENT_SUCCESS)
})

test('each common mistake gives a short error that names its cause', () => {
  const config = { extends: '../../__tests__/types/tsconfig.json', include: ['.'] }
  const { stdout } = compileIn('mistakes', config, { 'mistakes.ts': source })
  expect(badMessagesIn(stdout)).toEqual([])
})

test('each overload that takes a patcher tells the editor what that gets, and may return', () => {
  const declarations = ts.createSourceFile(
    'index.d.mts',
    read('dist/index.d.mts'),
    ts.ScriptTarget.Latest,
    true,
  )
  const overloads = declarations.statements
    .filter(ts.isInterfaceDeclaration)
    .flatMap(({ members }) =>
      members.filter(
        (member) => ts.isCallSignatureDeclaration(member) || ts.isMethodSignature(member),
      ),
    )
    .filter(({ parameters }) => parameters.some(({ name }) => name.getText() === 'patcher'))
  const commentOf = (overload) =>
    ts
      .getJSDocCommentsAndTags(overload)
      .map(({ comment }) => ts.getTextOfJSDocComment(comment))
      .join()
  const unexplained = overloads.filter(
    (overload) => !/gets a draft.*whole\s+state.*return/s.test(commentOf(overload)),
  )
  expect(overloads).not.toEqual([])
  expect(unexplained.map((overload) => overload.getText())).toEqual([])
})
