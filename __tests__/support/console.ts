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

// On a busy machine any patcher can be slow, so the clock stands still unless a test moves it.
beforeEach(() => {
  jest.useFakeTimers({
    doNotFake: [
      ...(['nextTick', 'queueMicrotask', 'performance', 'hrtime'] as const),
      ...(['setTimeout', 'setInterval', 'setImmediate'] as const),
      ...(['clearTimeout', 'clearInterval', 'clearImmediate'] as const),
    ],
  })
})

afterEach(() => {
  expect(takeWarnings()).toEqual([])
})
