import { spawnSync } from 'node:child_process'
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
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

/** Compiles these files, given by name, in a scratch folder of their own. */
export function compileIn(folderName, config, files) {
  const folder = join(ROOT, '.scratch', folderName)
  mkdirSync(folder, { recursive: true })
  for (const [name, text] of Object.entries<string>(files)) writeFileSync(join(folder, name), text)
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config))
  const result = tsc('--project', folder)
  rmSync(folder, { recursive: true })
  return result
}
