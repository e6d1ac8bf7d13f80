import { compileFunction } from 'node:vm'
import { buildSync } from 'esbuild'
import fc from 'fast-check'
import { ROOT } from '../support/commands'

function load(mode) {
  const { outputFiles } = buildSync({
    entryPoints: [`${ROOT}/__tests__/support/scenario.mjs`],
    bundle: true,
    format: 'cjs',
    define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
    // Without this, the tests' `paths` would lead to the source, and not to the built package.
    tsconfigRaw: {},
    write: false,
  })
  const [module, warnings] = [{ exports: {} }, []]
  const console = { warn: (text) => warnings.push(text) }
  compileFunction(outputFiles[0].text, ['module', 'console'])(module, console)
  return { ...module.exports, warnings }
}

test('but for warnings, an app sees the same actions, calls and state in both modes', async () => {
  const [development, production] = [load('development'), load('production')]
  const { MATCHERS, MIDDLEWARE, PATCHERS, ROUTES, RULES } = development
  const keyOf = (object) => fc.constantFrom(...Object.keys(object))
  const middleware = fc.array(keyOf(MIDDLEWARE), { maxLength: 2 })
  const step = fc.record({
    route: keyOf(ROUTES),
    source: fc.constantFrom('creator', 'creator', 'plain', 'again'),
    amount: fc.nat(9),
    meta: fc.constantFrom({}, { meta: { at: 1 } }, { meta: 'note' }),
  })
  const scenario = fc.record({
    setUp: fc.constantFrom('enhancer alone', 'ahead on purpose', 'ahead by mistake'),
    ahead: middleware,
    behind: middleware,
    patcher: keyOf(PATCHERS),
    rules: fc.array(fc.tuple(keyOf(MATCHERS), keyOf(RULES), fc.boolean()), { maxLength: 2 }),
    draft: fc.boolean(),
    steps: fc.array(step, { minLength: 1, maxLength: 8 }),
  })
  const property = fc.asyncProperty(scenario, async (given) => {
    expect(await development.play(given)).toEqual(await production.play(given))
  })
  await fc.assert(property, { seed: 20262, numRuns: 1000 })

  // The checks did run.
  const headings = new Set(development.warnings.map((text) => /See "(.*?)"/.exec(text)[1]))
  expect(headings.size).toBeGreaterThan(5)
  expect(headings).toContain('Middleware is ahead of ours')
  expect(production.warnings).toEqual([])
})
