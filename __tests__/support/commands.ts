import { spawnSync } from 'node:child_process'
import { join } from 'node:path'

export const ROOT = join(__dirname, '../..')

/** Runs Node in the project's folder, in development. */
export function node(...args) {
  const env = { ...process.env, NODE_ENV: 'development', FORCE_COLOR: '0' }
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd: ROOT,
    env,
    encoding: 'utf8',
  })
  return { status, stdout, stderr }
}

export const tsc = (...args) =>
  node(require.resolve('typescript/bin/tsc'), '--pretty', 'false', ...args)
export const SILENT_SUCCESS = { status: 0, stdout: '', stderr: '' }
