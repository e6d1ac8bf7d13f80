// docs/installing.md says which environment gets which build, and why there are several.
import { resolve } from 'node:path'
import typescript from '@rollup/plugin-typescript'
import { transform } from 'esbuild'
import { dts } from 'rollup-plugin-dts'

const input = 'src/index.ts'
const TOOLKIT = '@reduxjs/toolkit'
const external = [TOOLKIT, 'immer', 'redux']

// `import` and `require` get a build each, since each may meet another build of the Toolkit. The
// modules that hold state are built once for both, with the errors that they throw. They must import
// no package.
const STATEFUL = [
  'patchers/registry',
  'patchers/running',
  'actions/markMemory',
  'actions/rejectionCount',
  'errors',
].map((name) => resolve(`src/${name}.ts`))
const sharedEntry = {
  name: 'shared-entry',
  resolveId: (id) => (id === 'shared' ? id : null),
  load: (id) =>
    id === 'shared'
      ? STATEFUL.map((path) => `export * from ${JSON.stringify(path)}`).join('\n')
      : null,
}
const useShared = {
  name: 'use-shared',
  resolveId: (id, importer) =>
    importer && STATEFUL.includes(resolve(importer, '..', `${id}.ts`))
      ? { id: 'shared', external: true }
      : null,
}

// The ES and the CommonJS build of one immer misread each other's drafts in production. These
// small files give each of our builds the Toolkit that its app has, and that Toolkit's immer.
const loaders = {
  name: 'loaders',
  generateBundle(_options, { 'node.mjs': { importedBindings } }) {
    const names = (file) => importedBindings[`./load/${file}`].join(', ')
    const files = {
      'toolkit.mjs': `import * as toolkit from '${TOOLKIT}'
// Toolkit 1.9 has no named exports for a native ES module.
const api = 'createAction' in toolkit ? toolkit : Reflect.get(toolkit, 'default')
export const { ${names('toolkit.mjs')} } = api`,
      'toolkit.cjs': `module.exports = require('${TOOLKIT}')`,
      'immer.mjs': `import * as es from 'immer'
import { commonJs } from './immer-required.cjs'
import { createNextState } from './toolkit.mjs'
export const { ${names('immer.mjs')} } = commonJs.produce === createNextState ? commonJs : es`,
      'immer.cjs': `const { createNextState } = require('${TOOLKIT}')
module.exports = require('immer')
if (module.exports.produce !== createNextState) {
  try {
    const es = require('./immer-imported.mjs')
    if (es.produce === createNextState) module.exports = es
  } catch {
    // ES modules cannot be required here, so the Toolkit's immer is another version.
  }
}`,
      'immer-required.cjs': `exports.commonJs = require('immer')`,
      'immer-imported.mjs': `export * from 'immer'`,
    }
    for (const [name, source] of Object.entries(files)) {
      this.emitFile({ type: 'asset', fileName: `load/${name}`, source: `${source}\n` })
    }
  },
}

const lower = (options) => ({
  name: 'lower',
  renderChunk: (code) => transform(code, { sourcemap: true, ...options }),
})
const compile = () => typescript({ noEmitOnError: true })
const output = (name, options) => ({
  file: `dist/${name}`,
  format: name.endsWith('.cjs') ? 'cjs' : 'es',
  sourcemap: true,
  // The package has `src` itself.
  sourcemapExcludeSources: true,
  ...options,
})

export default [
  {
    input: 'shared',
    plugins: [sharedEntry, compile()],
    output: [output('shared.mjs'), output('shared.cjs')],
  },
  {
    input,
    external,
    plugins: [useShared, compile()],
    output: [
      output('index.mjs', { paths: { shared: './shared.mjs' } }),
      output('required.mjs', {
        paths: { shared: './shared.mjs', [TOOLKIT]: './load/toolkit.cjs' },
      }),
      output('index.cjs', { paths: { shared: './shared.cjs', immer: './load/immer.cjs' } }),
      output('node.mjs', {
        paths: {
          shared: './shared.cjs',
          immer: './load/immer.mjs',
          [TOOLKIT]: './load/toolkit.mjs',
        },
        plugins: [loaders],
      }),
    ],
  },
  {
    input,
    external,
    plugins: [compile()],
    output: [
      output('index.legacy-esm.js', { plugins: [lower({ target: 'es2017' })] }),
      output('index.browser.mjs', {
        plugins: [
          lower({
            target: 'es2020',
            format: 'esm',
            minify: true,
            define: { 'process.env.NODE_ENV': '"production"' },
          }),
        ],
      }),
    ],
  },
  {
    input,
    external,
    plugins: [dts()],
    output: [{ file: 'dist/index.d.mts' }, { file: 'dist/index.d.cts' }],
  },
]
