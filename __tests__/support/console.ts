// Any warning or error that a test does not claim fails it, whichever library printed it.
export const DEV = process.env.NODE_ENV !== 'production'

const printed: string[] = []
console.warn = console.error = (...parts) => printed.push(parts.join(' '))

/** Takes what was printed since the last call. */
export const takeWarnings = () => printed.splice(0)

/** Development printed exactly these, and production nothing. */
export function expectWarnings(...patterns: RegExp[]) {
  expect(takeWarnings()).toEqual(DEV ? patterns.map((each) => expect.stringMatching(each)) : [])
}

afterEach(() => {
  expect([...new Set(takeWarnings())]).toEqual([])
})
