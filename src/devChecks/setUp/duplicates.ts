// What an app should have only one of.
import type { GetState } from '../../types/internal'

/** Makes one enhancer's check of each `getState` that it meets. */
export function watchForTwoEnhancers(): (getState: GetState) => string | undefined {
  // A store's `getState` is the one thing that its enhancers and its middleware all hold.
  const owners = oneForPage('owners', () => new WeakMap<GetState, object>())
  const us = {}
  return (getState) => {
    const owner = owners.get(getState) ?? us
    owners.set(getState, us)
    if (owner === us) return
    return "This store has two patch enhancers, or the middleware of another. One's mark switches off the other's patchers: keep a single enhancer in a constant, and use its own `.middleware`."
  }
}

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
  return oneForPage<Page>('development', () => ({
    withPatchers: new Set(),
    withEnhancer: new WeakSet(),
    origins: new WeakMap(),
  }))
}

/** A value that all copies of this package share, and the builds for `import` and `require`. */
function oneForPage<Value extends object>(name: string, create: () => Value): Value {
  const host = (typeof globalThis === 'object' ? globalThis : console) as Record<symbol, Value>
  // Frozen, or Jest empties it while a test's timers may still dispatch.
  return (host[Symbol.for(`redux-patch-action-enhancer/${name}`)] ??= Object.freeze(create()))
}

export function twoCopiesOfPackage(type: string): string | undefined {
  const { withPatchers, withEnhancer } = page()
  // A copy with its own enhancer may be another app, whose types mean other things.
  if (![...withPatchers].some((copy) => !withEnhancer.has(copy) && copy.find(type))) return
  return `"${type}" was not patched: its patcher is in another copy of this package than the store's enhancer. Find the copies with \`npm ls redux-patch-action-enhancer\`, and keep one: run \`npm dedupe\`, or make it a peer dependency of your own packages and a singleton in shared bundles.`
}

export function twoCopiesOfImmer(type: string, suitsToolkit: boolean): string | undefined {
  if (suitsToolkit) return
  return `Two copies of immer are loaded, and the Toolkit's cannot draft this "${type}": it holds a Map, a Set or a cycle, or is very deep. So the Toolkit's \`current\` and \`original\` may misread its draft. Keep one immer (see \`npm ls immer\`), or pass \`{ draft: false }\`.`
}
