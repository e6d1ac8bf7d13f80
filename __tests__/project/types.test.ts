import ts from 'typescript'
import * as crossed from '../crossed/cross.cjs'
import { SILENT_SUCCESS, compileIn, tsc } from '../support/commands'
import { read } from '../support/manual'
import * as mistakes from '../support/mistakes.cjs'

const errorsIn = (name, source) =>
  compileIn(
    name,
    { extends: '../../__tests__/types/tsconfig.json', include: ['.'] },
    { [`${name}.ts`]: source },
  ).stdout

test('the type tests compile against the built declarations', () => {
  expect(tsc('--project', '__tests__/types')).toEqual(SILENT_SUCCESS)
})

test('the programs that were written against a release still compile', () => {
  expect(tsc('--project', '__tests__/released/programs')).toEqual(SILENT_SUCCESS)
})

test('a right rule compiles wherever a reducer does, and a wrong one nowhere', () => {
  expect(crossed.faultsIn(errorsIn('crossed', crossed.source))).toEqual([])
})

test('each common mistake gives a short error that names its cause', () => {
  expect(mistakes.badMessagesIn(errorsIn('mistakes', mistakes.source))).toEqual([])
})

test('where the types cannot follow, troubleshooting has a heading with what the compiler prints', () => {
  const source = read('__tests__/types/waysOut.ts')
  const texts = [...source.matchAll(/@ts-expect-error (.*)/g)].map(([, text]) => text)
  const errors = errorsIn('waysOut', source.replaceAll('@ts-expect-error', '')).split(/\n(?=\S)/)
  expect(errors).toEqual(texts.map((text) => expect.stringContaining(text)))
  const page = read('docs/troubleshooting.md')
  expect(texts.filter((text) => !page.includes(`\n### "${text}"\n`))).toEqual([])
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
