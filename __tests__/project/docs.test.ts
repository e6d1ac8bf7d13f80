// Each `ts` block is a whole program, and prints what its `// →` comments say. One that starts with
// a file name in a comment is a module, which the other blocks may import.
import { existsSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { ROOT, SILENT_SUCCESS, node, tsc } from '../support/commands'

const folder = join(ROOT, '.scratch/docs')
const docs = readdirSync(join(ROOT, 'docs')).filter((name) => name.endsWith('.md'))
const pages = ['README.md', ...docs.map((name) => `docs/${name}`)]
const read = (page) => readFileSync(join(ROOT, page), 'utf8')
const squeeze = (text) => text.replace(/\s+/g, ' ').trim()

const blocks = pages.flatMap((page) =>
  [...read(page).matchAll(/^```ts\n(.*?)^```/gms)].map(([, code], index) => {
    const module = /^\/\/ (\w+)\.ts\n/.exec(code)?.[1]
    return { code, module, name: module ?? `${page.replace(/\W/g, '-')}-${index + 1}` }
  }),
)

let compiled
beforeAll(() => {
  rmSync(folder, { recursive: true, force: true })
  mkdirSync(folder, { recursive: true })
  for (const { name, code } of blocks) writeFileSync(join(folder, `${name}.ts`), code)
  const compilerOptions = {
    module: 'node20',
    types: ['node'],
    strict: true,
    skipLibCheck: true,
    rootDir: '.',
  }
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }))
  compiled = tsc('--project', folder)
})
afterAll(() => rmSync(folder, { recursive: true, force: true }))

test('the blocks compile', () => {
  expect(compiled).toEqual(SILENT_SUCCESS)
})

test.each(blocks.filter(({ module }) => !module))('$name prints what it says', ({ name, code }) => {
  const said = [...code.matchAll(/\/\/ → (.*)/g)].map(([, text]) => text)
  const { status, stdout, stderr } = node(join(folder, `${name}.js`))
  expect(said).not.toEqual([])
  expect([status, stderr, squeeze(stdout)]).toEqual([0, '', squeeze(said.join(' '))])
})

test.each(pages)('the links of %s lead somewhere', (page) => {
  const links = [...read(page).matchAll(/\]\((?!https:)([^)#]*)(?:#([^)]*))?\)/g)]
  const broken = links.filter(([, path, anchor]) => {
    const target = path ? join(dirname(page), path) : page
    if (!existsSync(join(ROOT, target))) return true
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
