// For the checks that install the packed library as a user would, outside the checkout.
import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { existsSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, join } from 'node:path'
import { chromium } from 'playwright-core'

export const NAME = 'redux-patch-action-enhancer'
export const ROOT = join(import.meta.dirname, '../..')

export const scratch = mkdtempSync(join(tmpdir(), 'patch-enhancer-'))
const tally = { passed: 0, failed: 0 }
process.on('uncaughtExceptionMonitor', () => tally.failed++)
process.on('exit', () => {
  rmSync(scratch, { recursive: true, force: true })
  console.log(`${tally.passed} passed, ${tally.failed} failed`)
  if (tally.passed || tally.failed) return
  console.log('No check ran. Does one have that text in its name?')
  process.exitCode = 1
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

export function pack(project = ROOT) {
  const folder = mkdtempSync(join(scratch, 'packed-'))
  const printed = run(project, ['npm', 'pack', '--silent', '--pack-destination', folder])
  return join(folder, printed.trim().split('\n').at(-1))
}

/** The `chromium` on the PATH, or the one that CHROMIUM names. */
export function launchChromium() {
  const paths = process.env.PATH.split(delimiter).map((folder) => join(folder, 'chromium'))
  const executablePath = process.env.CHROMIUM ?? paths.find((path) => existsSync(path))
  assert.ok(executablePath, 'Install Chromium, or set CHROMIUM to the path of its executable')
  return chromium.launch({ executablePath, args: ['--disable-quic', '--disable-gpu'] })
}
