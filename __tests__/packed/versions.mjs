// The packed library on each Toolkit and TypeScript that the README names.
import assert from 'node:assert/strict'
import { cpSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT, check, copiesOf, createApp, install, pack, run, smokeTest } from './support.mjs'

const tarball = pack()

for (const range of ['~1.9', '~2.0', 'latest']) {
  // The Toolkit comes first, as in an app that adds this library.
  const app = createApp(`toolkit-${range}`, `@reduxjs/toolkit@${range}`)
  install(app, tarball)
  const [toolkit, redux, immer] = ['@reduxjs/toolkit', 'redux', 'immer'].map((name) =>
    copiesOf(app, name),
  )
  await check(`Toolkit ${toolkit}, Redux ${redux}, immer ${immer}`, () => {
    assert.deepEqual([redux.length, immer.length], [1, 1])
    smokeTest(app)
  })
}

const app = createApp('types', tarball, '@reduxjs/toolkit', 'expect-type')
cpSync(join(ROOT, '__tests__/types'), app, { recursive: true })

const SETTINGS = [
  ['bundler', 'module', { module: 'esnext', moduleResolution: 'bundler' }],
  ['nodenext, import', 'module', { module: 'nodenext', moduleResolution: 'nodenext' }],
  ['nodenext, require', 'commonjs', { module: 'nodenext', moduleResolution: 'nodenext' }],
]
for (const range of ['~5.4', '^6', '^7']) {
  install(app, `typescript@${range}`)
  for (const [title, type, options] of SETTINGS) {
    await check(`TypeScript ${copiesOf(app, 'typescript')}, ${title}`, () => {
      run(app, ['npm', 'pkg', 'set', `type=${type}`])
      const compilerOptions = {
        ...options,
        noEmit: false,
        emitDeclarationOnly: true,
        outDir: 'out',
      }
      writeFileSync(
        join(app, 'check.json'),
        JSON.stringify({ extends: './tsconfig.json', compilerOptions }),
      )
      run(app, ['npx', 'tsc', '--project', 'check.json'])
    })
  }
}
