// What a row of the table can check in its app. Each check has a title, and a body that may throw.
import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { cpSync, readFileSync, readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import crossed from '../crossed/cross.cjs'
import mistakes from '../support/mistakes.cjs'
import { bundle, node, runners } from './runners.mjs'
import { ROOT, run } from './support.mjs'

const MODES = ['development', 'production']

/**
 * The smoke program finds no fault. With one immer installed, we and the Toolkit load the same build
 * of it, except in the runner that a row names as `twoBuildsIn`.
 */
export const smoke = (...names) =>
  names.flatMap((name) =>
    MODES.map((mode) => ({
      title: `${name}, ${mode}`,
      async body(app, { immers = 1, twoBuildsIn }) {
        const printed = await runners[name](app, mode)
        const report = /REPORT (.*)/.exec(printed)
        assert.ok(report, `No report in:\n${printed}`)
        const sharesImmer = immers === 1 && name !== twoBuildsIn
        assert.deepEqual(JSON.parse(report[1]), { mode, sharesImmer, faults: [] })
      },
    })),
  )

export const oneRegistry = {
  title: 'import and require share their patchers and marks, in Node and in a bundle',
  body(app) {
    for (const mode of MODES) {
      for (const file of ['both.mjs', bundle(app, mode, 'both.mjs')]) {
        assert.equal(node(app, mode, file), '2 2 10 2 2 10\n')
      }
    }
  },
}

/** `imports` gives the name `other` to a second build or install of the library. */
const warnsOfTwoEnhancers = (title, imports) => ({
  title: `a store with a second enhancer ${title} warns once`,
  body(app) {
    const source = `import { dispatchThrough } from './twoEnhancers.mjs'
      ${imports}
      dispatchThrough(other)`
    writeFileSync(join(app, 'mixed.mjs'), source)
    for (const mode of MODES) {
      const expected = mode === 'development' ? /^.*two patch enhancers.*\n11\n$/ : /^11\n$/
      for (const file of ['mixed.mjs', bundle(app, mode, 'mixed.mjs')]) {
        assert.match(node(app, mode, file), expected)
      }
    }
  },
})

export const requiredEnhancer = warnsOfTwoEnhancers(
  'by require',
  `import required from './required.cjs'; const other = required.library`,
)

export const toolkitActions = {
  title: 'each action of this Toolkit is sorted into offered to matchers, or not',
  body(app) {
    const source = `import * as toolkit from '@reduxjs/toolkit'
      import * as query from '@reduxjs/toolkit/query'
      import { missortedActions } from './toolkitActions.js'
      console.log(missortedActions(toolkit, query))`
    writeFileSync(join(app, 'sorted.js'), source)
    assert.equal(run(app, ['node', bundle(app, 'production', 'sorted.js')]), '[]\n')
  },
}

export const twoCopies = [
  warnsOfTwoEnhancers('of the other copy', `import * as other from 'second-copy'`),
  {
    title: "a creator of one copy in the other's store warns once",
    body(app) {
      const warned = /^[^\n]*"add".*another copy.*npm dedupe.*\n2\n$/
      assert.match(node(app, 'development', 'twoCopies.mjs'), warned)
      assert.equal(node(app, 'production', 'twoCopies.mjs'), '2\n')
    },
  },
  {
    title: 'independent apps stay independent, and quiet',
    body(app) {
      for (const mode of MODES) {
        assert.equal(node(app, mode, 'twoCopies.mjs', 'independent'), '101 1001\n1\n')
      }
    },
  },
]

/** Each program of `app/libraries` asserts for itself. */
export const otherLibraries = readdirSync(join(import.meta.dirname, 'app/libraries')).map(
  (name) => ({
    title: name,
    body(app) {
      for (const mode of MODES) run(app, ['node', bundle(app, mode, `libraries/${name}`)])
    },
  }),
)

export const resetModules = {
  title: 'vi.resetModules() keeps the patchers',
  body: (app) => run(app, ['npx', 'vitest', 'run', 'resetModules.test.js']),
}

export const frozenCycle = {
  title: "the Toolkit's current reads a cycle in a frozen part only with one immer",
  body(app, { immers = 1 }) {
    const printed = run(app, ['node', bundle(app, 'production', 'frozenCycle.js')])
    assert.equal(printed, immers === 1 ? 'reads\n' : 'TypeError\n')
  },
}

export const treeShaking = {
  title: 'a production bundle holds no advice and no unused export',
  body(app) {
    const code = readFileSync(bundle(app, 'production', 'smoke.js'), 'utf8')
    assert.match(code, /Async patcher/)
    assert.doesNotMatch(
      code,
      /Await in a thunk|only at the reducer|Object\.assign\(\w+\.middleware/,
    )
  },
}

export const sideEffects = {
  title: 'with "sideEffects": false, a module that only registers is dropped, and a rule is kept',
  body(app) {
    const result = () => run(app, ['node', bundle(app, 'production', 'sideEffects/main.js')])
    assert.equal(result(), '101 101\n')
    writeFileSync(join(app, 'sideEffects/package.json'), JSON.stringify({ sideEffects: false }))
    assert.equal(result(), '1 101\n')
  },
}

export const packageLints = [
  {
    title: 'publint',
    body: (_app, { tarball }) => run(ROOT, ['npx', 'publint', '--strict', tarball]),
  },
  {
    title: 'attw',
    body: (_app, { tarball }) => run(ROOT, ['npx', 'attw', tarball, '--entrypoints', '.']),
  },
]

const RESOLUTIONS = [
  ['bundler', 'module', { module: 'esnext', moduleResolution: 'bundler' }],
  ['nodenext, import', 'module', { module: 'nodenext', moduleResolution: 'nodenext' }],
  ['nodenext, require', 'commonjs', { module: 'nodenext', moduleResolution: 'nodenext' }],
]

/** Compiles a copy of a folder of `__tests__`, and emits its declarations. */
function compileCopy(app, path, { type, options }) {
  const folder = join(app, path)
  cpSync(join(ROOT, '__tests__', path), folder, { recursive: true })
  const compilerOptions = { ...options, noEmit: false, emitDeclarationOnly: true, outDir: 'out' }
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ type }))
  writeFileSync(
    join(folder, 'check.json'),
    JSON.stringify({ extends: './tsconfig.json', compilerOptions }),
  )
  run(app, ['npx', 'tsc', '--project', join(path, 'check.json')])
}

const typeTests = RESOLUTIONS.map(([title, type, options]) => ({
  title,
  body: (app) => compileCopy(app, 'types', { type, options }),
}))

const releasedPrograms = {
  title: 'the programs that were written against a release',
  body: (app) => compileCopy(app, 'released/programs', { type: 'module' }),
}

function errorsIn(app, source) {
  writeFileSync(join(app, 'errors.ts'), source)
  const flags = '--noEmit --strict --skipLibCheck --pretty false --target es2022 --module nodenext'
  const options = { cwd: app, encoding: 'utf8', maxBuffer: Infinity }
  return spawnSync('npx', ['tsc', ...flags.split(' '), 'errors.ts'], options).stdout
}

const compilerMessages = {
  title: "the compiler's messages",
  body: (app) => assert.deepEqual(mistakes.badMessagesIn(errorsIn(app, mistakes.source)), []),
}

const crossedRules = {
  title: 'rules compile wherever reducers do',
  body: (app) => assert.deepEqual(crossed.faultsIn(errorsIn(app, crossed.source)), []),
}

export const composesRedux4 = {
  title: "the recipe's line for Redux 4 keeps the types of the middleware",
  body(app) {
    const recipes = readFileSync(join(ROOT, 'docs/recipes.md'), 'utf8')
    const source = `import { applyMiddleware, compose, legacy_createStore } from 'redux'
      import { createPatchEnhancer } from 'redux-patch-action-enhancer'
      import thunk, { type ThunkDispatch } from 'redux-thunk'
      const patching = createPatchEnhancer()
      const middleware = applyMiddleware<ThunkDispatch<number, undefined, { type: 'TICK' }>, number>(patching.middleware, thunk)
      ${/With Redux 4, write `(.*?)`/.exec(recipes)[1]}
      legacy_createStore(() => 1, enhancer).dispatch((_, getState) => getState()) satisfies number`
    writeFileSync(join(app, 'redux4.ts'), source)
    const flags = '--noEmit --strict --skipLibCheck --target es2022 --module preserve'
    run(app, ['npx', 'tsc', ...flags.split(' '), 'redux4.ts'])
  },
}

export const types = [...typeTests, releasedPrograms, crossedRules, compilerMessages]
