// Breaks a copy of the source in one place at a time. Exits with 1 if the tests miss a break.
//   node run.mjs [text that a mutant's file or fault has]
import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { cpSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT, check, scratch } from '../packed/support.mjs'
import { MUTANTS } from './table.cjs'

for (const name of ['src', '__tests__', 'jest.config.ts', 'package.json', 'tsconfig.json']) {
  cpSync(join(ROOT, name), join(scratch, name), { recursive: true })
}
symlinkSync(join(ROOT, 'node_modules'), join(scratch, 'node_modules'))

function testsPass() {
  const args = ['node_modules/jest/bin/jest.js', '--selectProjects', 'development', '--bail', '-i']
  const { status, stderr, error } = spawnSync('node', args, { cwd: scratch, timeout: 600_000 })
  assert.ifError(error)
  // A mutant that does not even load would fail every test, and prove nothing.
  assert.doesNotMatch(String(stderr), /SyntaxError|error TS\d/)
  return status === 0
}

const chosen = Object.entries(MUTANTS)
  .flatMap(([file, mutants]) =>
    mutants.map(([fault, find, put]) => ({ title: `src/${file}: ${fault}`, file, find, put })),
  )
  .filter(({ title }) => title.includes(process.argv[2] ?? ''))

if (chosen.length) assert.ok(testsPass(), 'The tests fail on the unbroken source')
for (const { title, file, find, put } of chosen) {
  const path = join(scratch, 'src', file)
  const source = readFileSync(path, 'utf8')
  writeFileSync(path, source.replace(find, put))
  await check(title, () => assert.ok(!testsPass(), 'No test noticed'))
  writeFileSync(path, source)
}
