// Times pairs of stores in turn, and prints each ratio. Exits with 1 if one is above its limit.
//   node time.mjs [text that a row's label has]
import assert from 'node:assert/strict'
import { createRequire } from 'node:module'
import { cpus } from 'node:os'
import { compileFunction } from 'node:vm'
import { build } from 'esbuild'
import { judge, quantile, summarize } from './figures.mjs'

// Two copies of one store differ more than two rounds of one copy, as V8 compiles each its own way.
const COPIES = 21
const ROUNDS = 15
const BATCH_MS = 4
const WARM_UP_MS = 150

const SIGNED = ['responseSigned', 'responseWithMeta']
const READ = ['responseRead', 'response']
const COUNTED = ['responseCounted', 'response']

const PAIRS = [
  ['no patcher / no enhancer', 'noPatcher', 'plain', { limit: 1.1 }],
  ['returning, draft: false / by hand', 'noDraft', 'byHand', { limit: 1.35 }],
  ['a gate for every dispatch / by hand', 'gate', 'gateByHand', { limit: 1.2 }],
  ['mutating / by hand with produce', 'mutating', 'byHandProduce', { limit: 1.35 }],
  ['mutating / redux-logic', 'mutating', 'logic', { limit: 0.25 }],
  ['10,000 patchers / one', 'manyPatchers', 'mutating', { limit: 1.1 }],
  ['payload of 100,000 rows / of 100', 'largePayload', 'smallPayload', { limit: 1.5 }],
  [
    '20,000 frozen rows / 20, immer 10',
    'frozenLarge',
    'frozenSmall',
    { limit: 1.5, setUp: 'immer10' },
  ],
  ['referring to 20,000 rows / to 20', 'refersLarge', 'refersSmall', { limit: 1.5 }],
  ['referring in a reason', 'reasonLarge', 'reasonSmall', { limit: 1.5 }],
  ['referring, development', 'refersLarge', 'refersSmall', { limit: 1.5, setUp: 'development' }],
  [
    'referring in a reason, development',
    'reasonLarge',
    'reasonSmall',
    { limit: 1.5, setUp: 'development' },
  ],
  ['mapping 2,000 rows / by hand with immer', 'mapDraft', 'mapByHand', { limit: 1.15, least: 8 }],
  ['filtering 2,000 rows / by hand with immer', 'filterDraft', 'filterByHand', { limit: 1.5 }],
  [
    'through 50 slices / createAction, development',
    'ourCreator',
    'toolkitCreator',
    { limit: 1.2, setUp: 'development' },
  ],
  ['response: sets meta / no rule, immer 9', ...SIGNED, { limit: 1.6, setUp: 'immer9' }],
  ['response: sets meta / no rule, immer 10', ...SIGNED, { limit: 1.6, setUp: 'immer10' }],
  ['response: reads state / no rule, immer 9', ...READ, { limit: 1.6, setUp: 'immer9' }],
  ['response: reads state / no rule, immer 10', ...READ, { limit: 1.6, setUp: 'immer10' }],
  ['response: reads payload / no rule, immer 9', ...COUNTED, { limit: 1.6, setUp: 'immer9' }],
  ['response: reads payload / no rule, immer 10', ...COUNTED, { limit: 1.6, setUp: 'immer10' }],
  ['response: sets meta, immer 10, ours 11', ...SIGNED, { setUp: 'newerSecond' }],
  ['response: sets meta, immer 11, ours 10', ...SIGNED, { setUp: 'olderSecond' }],
  ['no patcher, no reducer case / no enhancer', 'noPatcherUnhandled', 'plainUnhandled'],
  ['from a thunk / a thunk with getState', 'noDraftFromThunk', 'thunk'],
  ['with .middleware / enhancer alone', 'noDraftBoth', 'noDraft'],
  ['100 matchers / none', 'manyMatchers', 'mutating'],
  ['returning on a draft / draft: false', 'returningDraft', 'noDraft'],
  ['mapping 2,000 rows: draft / draft: false', 'mapDraft', 'mapNoDraft'],
  ['20,000 unfrozen rows / 20, immer 10', 'looseLarge', 'looseSmall', { setUp: 'immer10' }],
  ["the app's draft of 20,000 unfrozen rows / 20", 'appDraftLarge', 'appDraftSmall'],
  ['assigning 20,000 unfrozen rows / 20', 'assignsLarge', 'assignsSmall'],
  [
    'returning 200,000 rows: draft / draft: false',
    'returnsRows',
    'returnsRowsNoDraft',
    { copies: 3 },
  ],
  ['state of 100,000 rows / of 100', 'largeState', 'smallState'],
  ['the same in development', 'largeState', 'smallState', { setUp: 'development' }],
]

/** Gives the Toolkit one installed immer, and everything else another, or the same. */
const withImmers = (toolkits, ours) => ({
  name: 'immers',
  setup({ onResolve, resolve }) {
    onResolve({ filter: /^immer$/ }, ({ importer, kind, resolveDir, pluginData }) => {
      if (pluginData === 'chosen') return
      const name = importer.includes('@reduxjs') ? toolkits : ours
      return resolve(name, { kind, resolveDir, pluginData: 'chosen' })
    })
  },
})

async function bundle(mode, toolkitsImmer = 'immer', ourImmer = toolkitsImmer) {
  const { outputFiles } = await build({
    entryPoints: [`${import.meta.dirname}/contestants.mjs`],
    bundle: true,
    minify: true,
    format: 'cjs',
    target: 'es2022',
    define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
    plugins: [withImmers(toolkitsImmer, ourImmer)],
    // Without this, the tests' `paths` would lead to the source, and not to the built package.
    tsconfigRaw: {},
    write: false,
  })
  return outputFiles[0].text
}
const bundles = {
  production: await bundle('production'),
  development: await bundle('development'),
  immer9: await bundle('production', 'immer9'),
  immer10: await bundle('production', 'immer10'),
  newerSecond: await bundle('production', 'immer10', 'immer'),
  olderSecond: await bundle('production', 'immer', 'immer10'),
}

// Each store gets its own copy of the bundle, as an app has: its own registry and compiled code.
let loaded = 0
function load(name, setUp) {
  const module = {}
  const source = `${bundles[setUp]}\n// copy ${loaded++}`
  compileFunction(source, ['module', 'require'])(module, createRequire(import.meta.url))
  return module.exports.contestants[name]()
}

function time({ step, prepare }, count) {
  prepare?.(count)
  const started = performance.now()
  for (let i = 0; i < count; i++) step(i)
  return performance.now() - started
}

// redux-logic finishes its work in microtasks and timers. They run between batches, untimed.
const settle = () => new Promise((resolve) => setImmediate(resolve))

// `least` is for a dispatch so long that the collector would fall on one side's batch, by luck.
async function compare(names, { setUp = 'production', least = 1, copies = COPIES }) {
  const ratios = []
  const nanos = [[], []]
  for (let copy = 0; copy < copies; copy++) {
    const sides = names.map((name) => load(name, setUp))
    let count = least
    for (const until = performance.now() + WARM_UP_MS * 2; performance.now() < until;) {
      if (Math.max(...sides.map((side) => time(side, count))) < BATCH_MS) count *= 2
      await settle()
    }
    for (let round = 0; round < ROUNDS; round++) {
      const ms = []
      for (const index of round % 2 ? [0, 1] : [1, 0]) {
        ms[index] = time(sides[index], count)
        nanos[index].push((ms[index] * 1e6) / count)
        await settle()
      }
      ratios.push(ms[0] / ms[1])
    }
    // A last, full cycle of quantities, so that a side which does not clamp ends elsewhere.
    for (const side of sides) time(side, 10)
    const [ours, theirs] = sides.map(({ store }) => store.getState().cart)
    assert.deepEqual(ours, theirs, `${names.join(' and ')} reached different states`)
  }
  return { ratios, nanos: nanos.map((side) => Math.round(quantile(side, 0.5))) }
}

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}\n`)
const chosen = PAIRS.filter(([label]) => label.includes(process.argv[2] ?? ''))
assert.ok(chosen.length, 'No row has that text in its label')
for (const [label, ours, theirs, { limit, ...settings } = {}] of chosen) {
  const { ratios, nanos } = await compare([ours, theirs], settings)
  const { median, text } = summarize(ratios)
  console.log(
    label.padEnd(44),
    text.padEnd(24),
    `${nanos.join(' / ')} ns`.padEnd(24),
    judge(median, limit),
  )
}
