import assert from 'node:assert/strict'
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT, pack, run, scratch } from '../../packed/support.mjs'

/** Packs the last commit that the table of releases names, with today's build tools. */
export function packLastRelease() {
  const page = readFileSync(join(ROOT, 'docs/development.md'), 'utf8')
  const [row, commit] = [...page.matchAll(/^\| \d+\.\d+\.\d+ .*`([\da-f]{7,})`/gm)].at(-1) ?? []
  assert.ok(row, 'docs/development.md has no table of releases')

  const folder = join(scratch, commit)
  mkdirSync(folder)
  run(ROOT, ['git', 'archive', '--output', `${folder}.tar`, commit])
  run(folder, ['tar', '--extract', '--file', `${folder}.tar`])
  symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'))
  return pack(folder)
}
