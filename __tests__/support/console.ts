// Any warning or error that a test does not claim fails it, whichever library printed it.
export const DEV = process.env.NODE_ENV !== 'production'

const printed: string[] = []
console.warn = console.error = (...parts) => printed.push(parts.join(' '))

/** Takes what was printed since the last call. */
export const takeWarnings = () => printed.splice(0)

/** Development printed exactly these, and production nothing. */
export function expectWarnings(...patterns: RegExp[]) {
  const warnings = takeWarnings()
  expect(warnings).toEqual(DEV ? patterns.map((each) => expect.stringMatching(each)) : [])
  for (const warning of warnings.filter((text) => text.startsWith('[redux-patch'))) {
    expect(warning).toMatch(/ See ".+" in \S+troubleshooting\.md\.$/)
  }
}

afterEach(() => {
  expect([...new Set(takeWarnings())]).toEqual([])
})
