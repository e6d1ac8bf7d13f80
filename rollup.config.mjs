import typescript from '@rollup/plugin-typescript'
import { dts } from 'rollup-plugin-dts'

const input = 'src/index.ts'
const external = ['@reduxjs/toolkit', 'immer', 'redux']

// Under Node, `import` gets the CommonJS build through this file. So `import` and `require` share
// one registry, and Toolkit 1.9, which has no named exports for a native ES module, loads.
const nodeEntry = {
  name: 'node-entry',
  generateBundle(_options, bundle) {
    const names = bundle['index.cjs'].exports.join(', ')
    const source = `export { ${names} } from './index.cjs'\n`
    this.emitFile({ type: 'asset', fileName: 'node.mjs', source })
  },
}

export default [
  {
    input,
    external,
    plugins: [typescript({ noEmitOnError: true })],
    output: [
      { file: 'dist/index.mjs', format: 'es', sourcemap: true },
      { file: 'dist/index.cjs', format: 'cjs', sourcemap: true, plugins: [nodeEntry] },
    ],
  },
  {
    input,
    external,
    plugins: [dts()],
    output: [{ file: 'dist/index.d.mts' }, { file: 'dist/index.d.cts' }],
  },
]
