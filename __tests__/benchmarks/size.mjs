// What we add to a production Toolkit app, what the browser build weighs, and what we add to a plain
// Redux app. Exits with 1 if one of the first two is above its limit, or if the browser build holds
// development's advice.
import { readFileSync } from 'node:fs'
import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'

// Without immer's Map and Set support, whose size is not ours to control.
const OWN_LIMIT = 4100
const BROWSER_LIMIT = 4900

const app = ({ imports = '', creator, enhancers = '' }) => `
  import { configureStore, createAction, createSlice } from '@reduxjs/toolkit'
  ${imports}
  const add = ${creator}
  const cart = createSlice({
    name: 'cart',
    initialState: [],
    reducers: {},
    extraReducers: (builder) => builder.addCase(add, (lines, { payload }) => void lines.push(payload)),
  })
  globalThis.store = configureStore({ reducer: { cart: cart.reducer }, ${enhancers} })
  globalThis.store.dispatch(add({ qty: 5 }))
`

const plainApp = (imports = '', enhancer = '') => `
  import { legacy_createStore } from 'redux'
  ${imports}
  const reducer = (tab = 'home', action) => (action.type === 'SELECT_TAB' ? action.tab : tab)
  globalThis.store = legacy_createStore(reducer, ${enhancer})
`

async function gzipped(contents) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: import.meta.dirname },
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    define: { 'process.env.NODE_ENV': '"production"' },
    // Without this, the tests' `paths` would lead to the source, and not to the built package.
    tsconfigRaw: {},
    write: false,
  })
  return gzipSync(outputFiles[0].contents, { level: 9 }).length
}

const creator = `createAction('cart/add')`
const without = await gzipped(app({ creator }))
const mapSet = await gzipped(
  app({ creator, imports: `import { enableMapSet } from 'immer'; enableMapSet()` }),
)
const patched = await gzipped(
  app({
    imports: `import { createPatchEnhancer, createPatchedPayloadAction } from 'redux-patch-action-enhancer'`,
    creator: `createPatchedPayloadAction('cart/add', (line) => { line.qty = 1 })`,
    enhancers: 'enhancers: (getDefault) => getDefault().prepend(createPatchEnhancer())',
  }),
)

const own = patched - mapSet
console.log(`Toolkit app: ${without} bytes gzipped. With the enhancer: ${patched}.`)
console.log(
  `Added: ${patched - without}. Our own: ${own} (limit ${OWN_LIMIT}). immer's Map and Set support: ${mapSet - without}.`,
)

const plain = await gzipped(plainApp())
const plainPatched = await gzipped(
  plainApp(
    `import { createPatchEnhancer, dropAction } from 'redux-patch-action-enhancer'`,
    `createPatchEnhancer({ patchers: (builder) => builder.addCase('SELECT_TAB', dropAction) })`,
  ),
)
console.log(`Plain Redux app: ${plain} bytes gzipped. Added: ${plainPatched - plain}.`)

const browser = readFileSync(`${import.meta.dirname}/../../dist/index.browser.mjs`, 'utf8')
const browserSize = gzipSync(browser, { level: 9 }).length
// All advice has a sentence in it, and ends with a link to this page.
const advice = /troubleshooting|console\.|[a-z]\. [A-Z]/.exec(browser)?.[0]
console.log(
  `index.browser.mjs: ${browserSize} (limit ${BROWSER_LIMIT}), with ${advice ? `advice: ${advice}` : 'no advice'}.`,
)

if (own > OWN_LIMIT || browserSize > BROWSER_LIMIT || advice) process.exitCode = 1
