import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { buildSync } from 'esbuild'
import { ROOT } from '../support/commands'

const NAME = 'redux-patch-action-enhancer'

function bundle(contents, mode) {
  return buildSync({
    stdin: { contents, resolveDir: ROOT },
    bundle: true,
    minify: true,
    format: 'esm',
    external: ['@reduxjs/toolkit', 'immer'],
    define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
    write: false,
    logLevel: 'error',
  }).outputFiles[0].text
}

test.each([
  'console',
  'Date.now',
  'Await in a thunk',
  'draft: false',
  '.prepend(',
  'getState,dispatch',
  'trace',
  'globalThis',
  'troubleshooting',
])('%p is in a development bundle, and not in a production one', (text) => {
  expect(bundle(`export * from '${NAME}'`, 'development')).toContain(text)
  expect(bundle(`export * from '${NAME}'`, 'production')).not.toContain(text)
})

test('what is not imported is not bundled', () => {
  const code = bundle(`export { rejectAction } from '${NAME}'`, 'production')
  expect(code).toContain('Symbol.for')
  expect(code).not.toMatch(/WeakMap|replaceReducer/)
})

test('an app that does not import isDropped does not get it', () => {
  const withExports = (names) => bundle(`export { ${names} } from '${NAME}'`, 'production')
  expect(withExports('createPatchEnhancer, dropAction, isDropped')).toContain('.dropped===')
  expect(withExports('createPatchEnhancer, dropAction')).not.toContain('.dropped===')
})

test('the exports', () => {
  expect(Object.keys(jest.requireActual(join(ROOT, 'dist/index.cjs'))).sort()).toEqual([
    'actionRejected',
    'createActionPatcher',
    'createPatchActionMiddleware',
    'createPatchEnhancer',
    'createPatchedAction',
    'createPatchedPayloadAction',
    'createPayloadPatcher',
    'dropAction',
    'isDropped',
    'isRejectionOf',
    'nothing',
    'rejectAction',
    'unwrapPatch',
  ])
})

test('the declarations say `any` only of a `meta` that was not declared', () => {
  const declarations = readFileSync(join(ROOT, 'dist/index.d.mts'), 'utf8')
  expect(declarations.replace(/\/\*.*?\*\//gs, '').match(/\S* ?\bany\b/g)).toEqual(['meta?: any'])
})
