// docs/installing.md says which environment gets which build, and why there are several.
import { cpSync, readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import terser from '@rollup/plugin-terser'
import typescript from '@rollup/plugin-typescript'
import { build } from 'esbuild'
import { dts } from 'rollup-plugin-dts'

const TOOLKIT = '@reduxjs/toolkit'
const library = { input: 'src/index.ts', external: [TOOLKIT, 'immer', 'redux'] }

// As one program, so that a `const enum` leaves only its numbers.
const compile = () => typescript({ noEmitOnError: true, isolatedModules: false })
const copyLoaders = { writeBundle: () => cpSync('src/load', 'dist/load', { recursive: true }) }

// Bundling drops what only development uses.
const bundling = { bundle: true, external: library.external, platform: 'neutral', write: false }
const withMap = { outfile: 'out.js', sourcemap: 'external' }
const lower = (options) => ({
  async renderChunk(contents) {
    const built = await build({ stdin: { contents }, ...bundling, ...withMap, ...options })
    const [map, code] = built.outputFiles
    return { code: code.text, map: map.text }
  },
})
const production = { define: { 'process.env.NODE_ENV': '"production"' }, minify: true }

// What `src/shared.ts` lists is left out of a build, and imported as `shared`.
const listed = readFileSync('src/shared.ts', 'utf8').matchAll(/from '(.*)'/g)
const sharedModules = Array.from(listed, ([, path]) => resolve('src', path))
const useShared = {
  resolveId: (id, importer) =>
    importer && sharedModules.includes(resolve(importer, '..', id))
      ? { id: 'shared', external: true }
      : null,
}

const output = (name, { paths, plugins } = {}) => ({
  file: `dist/${name}`,
  format: name.endsWith('.cjs') ? 'cjs' : 'es',
  sourcemap: true,
  // The package has `src` itself.
  sourcemapExcludeSources: true,
  paths,
  plugins,
})

// prettier-ignore
export default [
  {
    input: 'src/shared.ts',
    plugins: [compile(), copyLoaders],
    output: [output('shared.mjs'), output('shared.cjs')],
  },
  {
    ...library,
    plugins: [useShared, compile()],
    output: [
      output('index.mjs', { paths: { shared: './shared.mjs' } }),
      output('required.mjs', { paths: { shared: './shared.mjs', [TOOLKIT]: './load/toolkit.cjs' } }),
      output('index.cjs', { paths: { shared: './shared.cjs', immer: './load/immer.cjs' } }),
      output('node.mjs', { paths: { shared: './shared.cjs', immer: './load/immer.mjs', [TOOLKIT]: './load/toolkit.mjs' } }),
    ],
  },
  {
    ...library,
    plugins: [compile()],
    output: [
      output('index.legacy-esm.js', { plugins: [lower({ target: 'es2017' })] }),
      output('index.browser.mjs', { plugins: [lower({ target: 'es2020', ...production }), terser({ ecma: 2020 })] }),
    ],
  },
  { ...library, plugins: [dts()], output: [{ file: 'dist/index.d.mts' }, { file: 'dist/index.d.cts' }] },
]
