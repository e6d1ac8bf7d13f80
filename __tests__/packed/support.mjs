// For the checks that install the packed library as a user would, outside the checkout.
import { spawnSync } from 'node:child_process'
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

export const NAME = 'redux-patch-action-enhancer'
export const ROOT = join(import.meta.dirname, '../..')

export const scratch = mkdtempSync(join(tmpdir(), 'patch-enhancer-'))
const tally = { passed: 0, failed: 0 }
process.on('uncaughtExceptionMonitor', () => tally.failed++)
process.on('exit', () => {
  rmSync(scratch, { recursive: true, force: true })
  console.log(`${tally.passed} passed, ${tally.failed} failed`)
})

export async function check(title, body) {
  try {
    await body()
    tally.passed++
    console.log(`ok    ${title}`)
  } catch (error) {
    tally.failed++
    process.exitCode = 1
    console.log(`FAIL  ${title}\n${error.stack}`)
  }
}

/** Gives what the command printed, and throws if it fails. */
export function run(cwd, [command, ...args], env = {}) {
  // `npm run` passes its own settings on, and they would point a child npm at this project.
  const inherited = Object.entries(process.env).filter(
    ([key]) => !/^npm_(config_local_prefix|config_loglevel|package)/.test(key),
  )
  const options = { cwd, encoding: 'utf8', env: { ...Object.fromEntries(inherited), ...env } }
  const { status, stdout, stderr, error } = spawnSync(command, args, options)
  if (status !== 0) throw error ?? new Error(`${command} ${args.join(' ')}\n${stdout}${stderr}`)
  return stdout
}

export function pack() {
  const printed = run(ROOT, ['npm', 'pack', '--silent', '--pack-destination', scratch])
  return join(scratch, printed.trim().split('\n').at(-1))
}

export const install = (app, ...packages) =>
  run(app, ['npm', 'install', '--no-audit', '--no-fund', ...packages])

/** A new project with these packages, and the smoke test. */
export function createApp(name, ...packages) {
  const app = join(scratch, name)
  mkdirSync(app)
  writeFileSync(join(app, 'package.json'), JSON.stringify({ private: true, type: 'module' }))
  copyFileSync(join(import.meta.dirname, 'smoke.mjs'), join(app, 'smoke.mjs'))
  install(app, ...packages)
  return app
}

export function smokeTest(app, file = 'smoke.mjs') {
  for (const NODE_ENV of ['development', 'production']) run(app, ['node', file], { NODE_ENV })
}

/** The version of each installed copy of a package. */
export function copiesOf(app, name) {
  return JSON.parse(run(app, ['npm', 'query', `#${name}`])).map(({ version }) => version)
}
