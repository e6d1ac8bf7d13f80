import { spawnSync } from 'node:child_process'
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'

export const ROOT = join(__dirname, '../..')

/** Runs Node in the project's folder, with this `NODE_ENV`. */
export function nodeIn(mode, ...args) {
  const env = { ...process.env, NODE_ENV: mode, FORCE_COLOR: '0' }
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd: ROOT,
    env,
    encoding: 'utf8',
    maxBuffer: Infinity,
  })
  return { status, stdout, stderr }
}

export const node = (...args) => nodeIn('development', ...args)
export const tsc = (...args) =>
  node(require.resolve('typescript/bin/tsc'), '--pretty', 'false', ...args)
export const vitest = (folder) =>
  node('node_modules/vitest/vitest.mjs', 'run', '--root', folder, '--no-color')
export const SILENT_SUCCESS = { status: 0, stdout: '', stderr: '' }

/** Lints with typescript-eslint's recommendedTypeChecked, by the tsconfig.json of `folder`. */
export function lint(folder, ...paths) {
  const config = `import tseslint from 'typescript-eslint'
    const parserOptions = { project: true, tsconfigRootDir: import.meta.dirname }
    export default [...tseslint.configs.recommendedTypeChecked, { languageOptions: { parserOptions } }]`
  writeFiles(folder, { 'lint.mjs': config })
  return node('node_modules/eslint/bin/eslint.js', '--config', join(folder, 'lint.mjs'), ...paths)
}

export function writeFiles(folder, files) {
  mkdirSync(folder, { recursive: true })
  for (const [name, text] of Object.entries<string>(files)) writeFileSync(join(folder, name), text)
}

/** Compiles these files, given by name, in a scratch folder of their own. */
export function compileIn(folderName, config, files) {
  const folder = join(ROOT, '.scratch', folderName)
  writeFiles(folder, { ...files, 'tsconfig.json': JSON.stringify(config) })
  const result = tsc('--project', folder)
  rmSync(folder, { recursive: true })
  return result
}
