// Two installs of this package have a registry each. Development lists them, to tell when one's
// patcher is out of the other's reach. A copy is known by its global registry.
import { markHolder } from '../actions/mark'
import type { LooseAction, PatchAction } from '../types/internal'
import { warnOnce } from './warnOnce'

export interface Copy {
  find: (type: string) => unknown
}

/** What the copies know of each other. Releases differ, so fields may only be added. */
interface Page {
  withPatchers: Set<Copy>
  withEnhancer: WeakSet<Copy>
  /** For an action that one copy made and another took, the registry that holds its patcher. */
  origins: WeakMap<object, Copy>
}

export function page(): Page {
  const host = (typeof globalThis === 'object' ? globalThis : console) as Record<symbol, Page>
  // Frozen, or Jest empties it while a test's timers may still dispatch.
  return (host[Symbol.for('redux-patch-action-enhancer/development')] ??= Object.freeze<Page>({
    withPatchers: new Set(),
    withEnhancer: new WeakSet(),
    origins: new WeakMap(),
  }))
}

export function warnIfPatcherInOtherCopy(
  patchAction: PatchAction,
  action: LooseAction,
  ownRegistries: Copy[],
): void {
  if (ownRegistries.some((registry) => registry.find(action.type)) || markHolder(action)) return
  const { withPatchers, withEnhancer, origins } = page()
  for (const copy of withPatchers) {
    // A copy with its own enhancer may be another app, whose types mean other things.
    const isMeantForUs = origins.get(action) === copy || !withEnhancer.has(copy)
    if (!isMeantForUs || !copy.find(action.type)) continue
    warnOnce(
      patchAction,
      'Two copies of the package',
      `"${action.type}" was not patched: its patcher is in another copy of this package than the store's enhancer. Find the copies with \`npm ls redux-patch-action-enhancer\`, and keep one: run \`npm dedupe\`, or make it a peer dependency of your own packages and a singleton in shared bundles.`,
    )
  }
}
