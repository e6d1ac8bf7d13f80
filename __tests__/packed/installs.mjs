// The ways in which users get the library, each taken through its main job.
import assert from 'node:assert/strict'
import { cpSync, readFileSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { buildSync } from 'esbuild'
import {
  NAME,
  ROOT,
  check,
  copiesOf,
  createApp,
  pack,
  run,
  scratch,
  smokeTest,
} from './support.mjs'

const tarball = pack()
const app = createApp('tarball', tarball, '@reduxjs/toolkit')

// A patcher that is defined through `require`, and an enhancer that comes by `import`.
writeFileSync(
  join(app, 'define.cjs'),
  `require('${NAME}').createPatchedPayloadAction('double', (n) => n * 2)`,
)
writeFileSync(
  join(app, 'both.mjs'),
  `import { createPatchEnhancer } from '${NAME}'
  import './define.cjs'
  console.log(String(createPatchEnhancer().patch({ type: 'double', payload: 21 }, {}).payload))`,
)

function bundle(entry) {
  const outfile = join(app, `bundled-${entry}`)
  buildSync({
    entryPoints: [join(app, entry)],
    outfile,
    bundle: true,
    minify: true,
    format: 'esm',
    external: ['node:*'],
    define: { 'process.env.NODE_ENV': '"production"' },
  })
  return outfile
}

await check('the tarball', () => smokeTest(app))

await check('a git URL', () => {
  // A repository of the working tree, so that uncommitted changes are tested too.
  const repository = join(scratch, 'repository')
  const filter = (path) => !['.git', '.next', 'dist', 'node_modules'].includes(basename(path))
  cpSync(ROOT, repository, { recursive: true, filter })
  const git = (...args) =>
    run(repository, ['git', '-c', 'user.name=test', '-c', 'user.email=', ...args])
  git('init')
  git('add', '.')
  git('commit', '--message', 'Test')
  smokeTest(createApp('git', `git+${pathToFileURL(repository)}`, '@reduxjs/toolkit'))
})

await check('import and require share one registry, in Node and in a bundle', () => {
  assert.equal(run(app, ['node', 'both.mjs']), '42\n')
  assert.equal(run(app, ['node', bundle('both.mjs')]), '42\n')
})

await check('a production bundle works, and holds no advice and no unused export', () => {
  const file = bundle('smoke.mjs')
  smokeTest(app, file)
  const code = readFileSync(file, 'utf8')
  assert.match(code, /Async patcher/)
  assert.doesNotMatch(code, /Await in a thunk|only at the reducer|Object\.assign\(\w+\.middleware/)
})

await check('no second copy of immer', () => assert.equal(copiesOf(app, 'immer').length, 1))
await check('publint', () => run(ROOT, ['npx', 'publint', '--strict', tarball]))
await check('are the types wrong', () => run(ROOT, ['npx', 'attw', tarball]))
