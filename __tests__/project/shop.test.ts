// One shop, built from the README's files and the recipes' own blocks, and used at random.
import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { buildSync, transformSync } from 'esbuild'
import { ROOT, SILENT_SUCCESS, lint, nodeIn, tsc, vitest, writeFiles } from '../support/commands'
import { PAGES, TSCONFIG, applyDiff, blocksOf, replaceOnce } from '../support/manual'

const root = join(ROOT, '.scratch/shop')
const clean = () => rmSync(root, { recursive: true, force: true })
beforeAll(clean)
afterAll(clean)

/** Each recipe, with those that its page says to follow first. */
const RECIPES = {
  fees: [],
  'infinite-query': ['fees'],
  'older-rtk-query': ['fees'],
  'latest-request': [],
  'lazy-feature': [],
  gates: [],
  'another-action': [],
  retry: [],
  batches: [],
  secrets: [],
  replays: [],
  'replace-a-middleware': [],
}
const allBut = (left) => Object.keys(RECIPES).filter((recipe) => recipe !== left)
// That page is for Toolkits that cannot run the infinite query's.
const ALL = allBut('older-rtk-query')
const pageOf = (recipe) =>
  recipe === 'fees' ? 'docs/recipes.md' : PAGES.find((page) => page.endsWith(`/${recipe}.md`))
const usesShop = (code) => /'\.\/(store|stockSlice|cartSlice)'/.test(code)

/** The shop's files, by name, after following these pages in turn. */
function follow(pages) {
  const files: Record<string, string> = {}
  for (const page of ['README.md', ...pages]) {
    for (const { file, code } of blocksOf(page, 'ts')) {
      // The music player is an app of its own.
      if (file && file !== 'player.ts') files[file] = code
    }
    for (const { file, code } of blocksOf(page, 'diff')) files[file] = applyDiff(files[file], code)
  }
  return files
}
const filesOf = (recipes) => follow(recipes.map(pageOf))
const modulesOf = (files) =>
  Object.keys(files)
    .filter((name) => !name.includes('.test.'))
    .map((name) => name.replace('.ts', ''))

let built = 0

/** Writes the shop as ES modules, with a `main.mjs` that uses it, and gives its folder. */
function build(recipes, runs, files = filesOf(recipes)) {
  const folder = join(root, `app-${built++}`)
  const modules = modulesOf(files)
  const toJs = (code) =>
    transformSync(code, { loader: 'ts' }).code.replace(/"(\.\/\w+)"/g, '"$1.mjs"')
  const eager = modules.filter((name) => name !== 'wishlistSlice')
  const lazy = `export const loadWishlist = () => import('./wishlistSlice.mjs')`
  writeFiles(folder, {
    ...Object.fromEntries(modules.map((name) => [`${name}.mjs`, toJs(files[`${name}.ts`])])),
    'app.mjs': eager
      .map((name) => `export * from './${name}.mjs'`)
      .concat(eager.length < modules.length ? lazy : [])
      .join('\n'),
    'main.mjs': `import * as app from './app.mjs'
      import { use } from '../../../__tests__/shop/use.mjs'
      await use(app, ${JSON.stringify(recipes)}, ${runs})`,
  })
  return folder
}

// On a busy machine, development would warn of slowness.
const STILL_CLOCK = ['--import', 'data:text/javascript,Date.now = () => 1e12']
const start = (mode, file) => nodeIn(mode, ...STILL_CLOCK, file)
const rightAndQuiet = (runs) => ({ ...SILENT_SUCCESS, stdout: `${runs * 40} moves\n` })

test('no page that changes the shop is left out, and none makes a second store', () => {
  const withDiffs = PAGES.filter((page) => blocksOf(page, 'diff').length)
  expect(Object.keys(RECIPES).map(pageOf)).toEqual(expect.arrayContaining(withDiffs))
  const withStores = PAGES.flatMap((page) => blocksOf(page, 'ts')).filter(
    ({ code }) => usesShop(code) && /configureStore|createStore/.test(code),
  )
  expect(withStores.map(({ file }) => file)).toEqual(['store.ts'])
})

test('it compiles with each recipe and with all, and passes the lint', () => {
  const folder = join(root, 'typed')
  for (const [recipe, first] of Object.entries(RECIPES)) {
    writeFiles(join(folder, recipe), filesOf([...first, recipe]))
  }
  const upsert = `import { productApi } from './fees'
    productApi.util.upsertQueryData('product', 'tea', { price: 1 })`
  writeFiles(join(folder, 'all'), { ...filesOf(ALL), 'upsert.ts': upsert })
  writeFiles(folder, { 'tsconfig.json': JSON.stringify(TSCONFIG) })
  expect(tsc('--project', folder)).toEqual(SILENT_SUCCESS)
  expect(lint(folder, join(folder, 'all'))).toEqual(SILENT_SUCCESS)
})

describe.each(['development', 'production'])('with all recipes, in %s', (mode) => {
  test('as ES modules, it agrees with the model', () => {
    expect(start(mode, join(build(ALL, 100), 'main.mjs'))).toEqual(rightAndQuiet(100))
  })

  test('bundled, too', () => {
    const folder = build(ALL, 100)
    buildSync({
      entryPoints: [join(folder, 'main.mjs')],
      outdir: join(folder, 'out'),
      outExtension: { '.js': '.mjs' },
      bundle: true,
      splitting: true,
      minify: true,
      format: 'esm',
      external: ['node:*'],
      define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
      // Without this, the tests' `paths` would lead to the source, and not to the built package.
      tsconfigRaw: {},
    })
    expect(start(mode, join(folder, 'out/main.mjs'))).toEqual(rightAndQuiet(100))
  })
})

test('it starts, whichever file is imported first', () => {
  const folder = build(ALL, 0)
  for (const name of modulesOf(filesOf(ALL))) {
    expect([name, start('development', join(folder, `${name}.mjs`))]).toEqual([
      name,
      SILENT_SUCCESS,
    ])
  }
})

test.each([
  ...Object.entries(RECIPES).map(([recipe, first]) => [recipe, [...first, recipe]]),
  ['all that suit an older Toolkit', allBut('infinite-query')],
])('with %s, it agrees with the model', (_, recipes) => {
  expect(start('development', join(build(recipes, 15), 'main.mjs'))).toEqual(rightAndQuiet(15))
})

test('with a gate that lists what to allow, it agrees with the model too', () => {
  const files = filesOf(ALL)
  const list = '({ type }) => BLOCKED.includes(type)'
  files['gates.ts'] =
    `import { isGated } from './isGated'\n${replaceOnce(files['gates.ts'], list, 'isGated')}`
  expect(start('development', join(build(ALL, 30, files), 'main.mjs'))).toEqual(rightAndQuiet(30))
})

test("the manual's tests pass beside all recipes, with the user that the gates ask for", () => {
  const folder = join(root, 'tested')
  const pages = ['docs/testing.md', 'docs/examples/test-libraries.md']
  const files = follow([...ALL.map(pageOf), ...pages])
  // The gates' page shows this change for the README's test alone.
  for (const name of ['patcher.test.ts', 'reducer.test.ts', 'saga.test.ts']) {
    files[name] = files[name].replaceAll(
      '{ stock: { tea',
      "{ access: { user: 'ann' }, stock: { tea",
    )
  }
  files['saga.test.ts'] += `
    import { dropAction } from 'redux-patch-action-enhancer'
    test('the reducer does not hear of a drop', () => {
      patching.injectPatchers('drop', (builder) => builder.addCase(addToCart, () => dropAction('No')))
      expect(reducer(initial, addToCart({ id: 'tea', qty: 1 }))).toBe(initial)
    })`
  writeFiles(folder, files)
  const { status, stdout, stderr } = vitest(folder)
  expect([status, stderr, stdout]).toEqual([0, '', expect.stringContaining('4 passed (4)')])
})

// prettier-ignore
test.each([
  ['a rule imports the wishlist', 'gates.ts', "'wishlist/add',", "wishlist.actions.add.type,", /before initialization/, "import { wishlist } from './wishlistSlice'"],
  ['the store imports the batches', 'store.ts', 'enableBatching(rootReducer)', 'batch && enableBatching(rootReducer)', /before initialization/, "import { batch } from './batches'"],
  ['no listener hears a batch', 'batches.ts', 'payload.forEach(', 'void (', /Wrong after/],
  ['the store lacks .middleware', 'store.ts', 'patching.middleware, ', '', /Rejected after middleware|Wrong after/],
  ['listeners hear the rejection that is replaced', 'store.ts', 'toCatalog, listener.middleware', 'listener.middleware, toCatalog', /Wrong after/],
  ...['notes.ts', 'gates.ts', 'batches.ts', 'limit.ts'].map((file) => [`the rule of ${file} runs once`, file, 'everyDispatch: true', '', /Wrong after/]),
  ['a flush loses a refused row', 'outbox.ts', 'dispatch(queue(row))', 'void 0', /Wrong after/],
  ['the relay echoes', 'relay.ts', ' && !meta?.isRemote', '', /Wrong after/],
  ['the cart takes any quantity', 'cartSlice.ts', "return rejectAction('Bad quantity')", 'void 0', /Wrong after/],
  ["the creator's patcher gives its reason first", 'cartSlice.ts', 'if (rejection)', 'if (false)', /Wrong after/],
  ['checkout passes the gate', 'gates.ts', "'cart/checkout', ", '', /Wrong after/],
  ['a stale result is kept', 'searchSlice.ts', ': dropAction()', ': action', /Wrong after/],
])('that use notices if %s', (_, file, find, put, complaint, ...firstLines) => {
  const files = filesOf(ALL)
  files[file] = [...firstLines, replaceOnce(files[file], find, put)].join('\n')
  const { status, stderr } = start('production', join(build(ALL, 100, files), 'main.mjs'))
  expect([status, stderr]).toEqual([1, expect.stringMatching(complaint)])
})
