/** An install of this package, known by its global registry. */
interface Copy {
  find: (type: string) => unknown
}

interface Page {
  withPatchers: Set<Copy>
  withEnhancer: WeakSet<Copy>
  /** Unused here. A copy of another release may share this object, and needs it. */
  origins: WeakMap<object, Copy>
}

/** What the copies know of each other. */
export function page(): Page {
  const host = (typeof globalThis === 'object' ? globalThis : console) as Record<symbol, Page>
  // Frozen, or Jest empties it while a test's timers may still dispatch.
  return (host[Symbol.for('redux-patch-action-enhancer/development')] ??= Object.freeze<Page>({
    withPatchers: new Set(),
    withEnhancer: new WeakSet(),
    origins: new WeakMap(),
  }))
}

export function twoCopiesOfPackage(type: string): string | undefined {
  const { withPatchers, withEnhancer } = page()
  // A copy with its own enhancer may be another app, whose types mean other things.
  if (![...withPatchers].some((copy) => !withEnhancer.has(copy) && copy.find(type))) return
  return `"${type}" was not patched: its patcher is in another copy of this package than the store's enhancer. Find the copies with \`npm ls redux-patch-action-enhancer\`, and keep one: run \`npm dedupe\`, or make it a peer dependency of your own packages and a singleton in shared bundles.`
}
