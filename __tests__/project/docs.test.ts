// Each `ts` block is a whole program, and prints what its `// →` comments say. One that starts with
// a file name in a comment is a module, which the other blocks may import, or a test for Vitest.
// The tests in `__tests__/recipes` import such modules too.
import { cpSync, readdirSync, rmSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { buildSync } from 'esbuild'
import {
  ROOT,
  SILENT_SUCCESS,
  compileIn,
  lint,
  node,
  tsc,
  vitest,
  writeFiles,
} from '../support/commands'
import { PAGES, TSCONFIG, blocksOf, read, replaceOnce } from '../support/manual'

const folder = join(ROOT, '.scratch/docs')
const squeeze = (text) => text.replace(/\s+/g, ' ').trim()

const blocks = PAGES.flatMap((page) =>
  blocksOf(page, 'tsx?').map(({ code, file }, index) => ({
    code,
    file,
    name: file ?? `${page.replace(/\W/g, '-')}-${index + 1}.ts`,
  })),
)

beforeAll(() => {
  rmSync(folder, { recursive: true, force: true })
  const files = Object.fromEntries(blocks.map(({ name, code }) => [name, code]))
  writeFiles(folder, { ...files, 'tsconfig.json': JSON.stringify(TSCONFIG) })
})
afterAll(() => rmSync(folder, { recursive: true, force: true }))

test('the blocks compile', () => {
  expect(tsc('--project', folder)).toEqual(SILENT_SUCCESS)
})

test("the blocks pass typescript-eslint's recommendedTypeChecked", () => {
  expect(lint(folder, ...blocks.map(({ name }) => join(folder, name)))).toEqual(SILENT_SUCCESS)
})

test('a misspelt type in the table of flat rules does not compile', () => {
  const { code } = blocks.find(({ file }) => file === 'player.ts')
  const files = { 'player.ts': replaceOnce(code, '  SET_VOLUME: (', '  SET_VOLUMES: (') }
  expect(compileIn('misspelt', TSCONFIG, files).stdout).toMatch(/'SET_VOLUMES' does not exist/)
})

test.each(blocks.filter(({ file }) => !file))('$name prints what it says', ({ name, code }) => {
  const said = [...code.matchAll(/\/\/ → (.*)/g)].map(([, text]) => text)
  const outfile = join(folder, `${name}.mjs`)
  buildSync({
    entryPoints: [join(folder, name)],
    outfile,
    bundle: true,
    format: 'esm',
    platform: 'node',
    packages: 'external',
  })
  const { status, stdout, stderr } = node(outfile)
  expect(said).not.toEqual([])
  expect([status, stderr, squeeze(stdout)]).toEqual([0, '', squeeze(said.join(' '))])
})

test('the blocks that are tests, and the tests of the recipes, pass without a warning', () => {
  cpSync(join(ROOT, '__tests__/recipes'), folder, { recursive: true })
  const count = readdirSync(folder).filter((name) => name.includes('.test.')).length
  const { status, stdout, stderr } = vitest(folder)
  expect([status, stderr]).toEqual([0, ''])
  expect(stdout).toContain(`Test Files  ${count} passed (${count})`)
})

test('troubleshooting has a heading for each warning and error, and no other', () => {
  const checks = readdirSync(join(ROOT, 'src/devChecks'), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.ts'))
    .map((name) => read(`src/devChecks/${name}`))
  const warnings = checks.join().matchAll(/\bwarn\(\s*'(.*?)'/g)
  const errors = read('src/errors.ts').matchAll(/^ {2}'(.*?)':/gm)
  const page = read('docs/troubleshooting.md')
  const headings = page.slice(page.indexOf('\n## Warnings')).matchAll(/^### (.*)/gm)
  const texts = (matches) => matches.map(([, text]) => text).sort()
  expect(texts([...headings])).toEqual([...new Set(texts([...warnings, ...errors]))])
})

test('the README repeats the figures of the performance page, and the version', () => {
  const [readme, performance] = ['README.md', 'docs/performance.md'].map(read)
  const sizes = [...performance.matchAll(/\*\*([\d,]+) bytes/g)].map(([, bytes]) =>
    (Number(bytes.replace(',', '')) / 1000).toFixed(1),
  )
  const ratios = [
    'an action with no patcher / a store',
    'a mutating patcher / by hand',
    'a returning patcher with `draft: false` / by hand',
  ].map((row) => RegExp(`^\\| ${row}.*?\\| ([\\d.]+)`, 'm').exec(performance)[1])
  const repeated = [...readme.matchAll(/\| ([\d.]+) (?:kB|×)/g)].map(([, figure]) => figure)
  expect(repeated).toEqual([...sizes, ...ratios])
  expect(readme).toContain(`-${JSON.parse(read('package.json')).version}.tgz`)
})

test('the API page has a heading for each export', () => {
  const headings = read('docs/api.md')
    .match(/^## .*/gm)
    .join()
  const names = Object.keys(jest.requireActual(join(ROOT, 'dist/index.cjs')))
  expect(names.filter((name) => !headings.includes(`\`${name}\``))).toEqual([])
})

test.each(PAGES)('the links of %s lead to a page that is in the package', (page) => {
  const links = [...read(page).matchAll(/\]\((?!https:)([^)#]*)(?:#([^)]*))?\)/g)]
  const broken = links.filter(([, path, anchor]) => {
    const target = path ? join(dirname(page), path) : page
    if (!PAGES.includes(target)) return true
    if (!anchor) return false
    const headings = read(target).match(/^#+ .*/gm)
    const slug = (text) =>
      text
        .toLowerCase()
        .replace(/^#+ |[^\w -]/g, '')
        .replaceAll(' ', '-')
    return !headings.map(slug).includes(anchor)
  })
  expect(broken.map(([link]) => link)).toEqual([])
})
