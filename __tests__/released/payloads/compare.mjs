// Seeded edits of hard payloads, each checked against a plain copy. Many meet a limit of immer itself,
// so the rule is only this: no run that the last release got right may be wrong now.
//   node compare.mjs [text that a set-up's name has] [--runs 2000] [--from 1]
import assert from 'node:assert/strict'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { createApp } from '../../packed/apps.mjs'
import { NAME, check, pack } from '../../packed/support.mjs'
import { makePlan } from './edits.mjs'
import { packLastRelease } from './lastRelease.mjs'
import { createRunner } from './runner.mjs'
import { makePayload } from './shapes.mjs'

const RELEASED = 'last-release'
const TOOLKIT_WITH_IMMER = { 9: '~1.9', 10: '~2.8', 11: '^2.16' }

/** The major version of the immer that the Toolkit gets, and of ours. */
const SET_UPS = [
  { toolkits: 9, ours: 9 },
  { toolkits: 10, ours: 10 },
  { toolkits: 11, ours: 11 },
  { toolkits: 10, ours: 11 },
  { toolkits: 11, ours: 9 },
  { toolkits: 9, ours: 11 },
]

const { values, positionals } = parseArgs({
  options: { runs: { type: 'string', default: '2000' }, from: { type: 'string', default: '1' } },
  allowPositionals: true,
})
for (const [name, text] of Object.entries(values)) {
  assert.match(text, /^\d+$/, `--${name} takes a whole number`)
}
const seeds = Array.from({ length: Number(values.runs) }, (_, at) => Number(values.from) + at)
const [tarball, releasedTarball] = [pack(), packLastRelease()]

function install({ toolkits, ours }) {
  const toolkit = `@reduxjs/toolkit@${TOOLKIT_WITH_IMMER[toolkits]}`
  const app = createApp(
    'npm',
    [toolkit, `immer@${ours}`, `${RELEASED}@file:${releasedTarball}`],
    tarball,
  )
  const immerOf = (name) =>
    parseInt(
      createRequire(join(app, 'node_modules', name, 'package.json'))('immer/package.json').version,
    )
  assert.deepEqual(['@reduxjs/toolkit', NAME, RELEASED].map(immerOf), [toolkits, ours, ours])
  return app
}

function describe(seed) {
  const { payload, labels } = makePayload(seed)
  const { edits, ending } = makePlan(seed, payload)
  return `seed ${seed} (${labels.join(', ')}; ${edits.join(', ')}; returns ${ending})`
}

async function compare(app) {
  const released = createRunner({ app, name: RELEASED, limitMs: 2_000 })
  // With far more time, so that a busy machine fails no run.
  const current = createRunner({ app, name: NAME, limitMs: 20_000 })
  const broken = []
  let wereRight = 0
  try {
    for (const seed of seeds) {
      if (await released.faultOf(seed)) continue
      wereRight++
      const fault = await current.faultOf(seed)
      if (fault) broken.push(`${describe(seed)}: ${fault}`)
    }
  } finally {
    await Promise.all([released.stop(), current.stop()])
  }
  console.log(
    `      ${wereRight} of ${seeds.length} were right, and ${broken.length} of those are wrong now`,
  )
  assert.ok(wereRight > 0, 'No run was right, so nothing was compared')
  assert.ok(broken.length === 0, broken.slice(0, 10).join('\n'))
}

for (const setUp of SET_UPS) {
  const { toolkits, ours } = setUp
  const name =
    toolkits === ours ? `immer ${ours} alone` : `the Toolkit's immer ${toolkits} beside our ${ours}`
  if (name.includes(positionals[0] ?? '')) await check(name, () => compare(install(setUp)))
}
