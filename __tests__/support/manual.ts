// Reads the manual's pages, and follows them as a reader would.
import { readFileSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT } from './commands'

const pagesIn = (path) =>
  readdirSync(join(ROOT, path))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `${path}/${name}`)

export const PAGES = ['README.md', ...pagesIn('docs'), ...pagesIn('docs/examples')]
export const read = (path) => readFileSync(join(ROOT, path), 'utf8')

/** The page's blocks whose language fits the pattern. One that starts with a file's name in a comment has that `file`. */
export const blocksOf = (page, language) =>
  [...read(page).matchAll(RegExp(`^\`{3}${language}\n(.*?)^\`{3}`, 'gms'))].map(([, code]) => ({
    code,
    file: /^ ?\/\/ ([\w.]+\.tsx?)\n/.exec(code)?.[1],
  }))

/** Replaces `find`, which must stand in `text` just once. */
export function replaceOnce(text, find, put) {
  const parts = text.split(find)
  if (parts.length !== 2) throw new Error(`Found ${parts.length - 1} times: ${find}`)
  return parts.join(put)
}

/** Blank lines part the changes of a diff. One that has only new lines goes at the top. */
export function applyDiff(text, diff) {
  const changes = diff.replace(/.*\n/, '').trimEnd().split('\n\n')
  for (const change of changes) {
    const without = (sign) =>
      change
        .split('\n')
        .filter((line) => !line.startsWith(sign))
        .map((line) => `\n${line.slice(1)}`)
        .join('')
    const [before, after] = [without('+'), without('-')]
    text = before ? replaceOnce(text, `${before}\n`, `${after}\n`) : `${after}\n${text}`
  }
  return text
}

/** The strictest settings that the manual's code is meant to pass. */
export const TSCONFIG = {
  compilerOptions: {
    module: 'preserve',
    jsx: 'react-jsx',
    types: ['node'],
    strict: true,
    noImplicitReturns: true,
    noUncheckedIndexedAccess: true,
    skipLibCheck: true,
    noEmit: true,
  },
}
