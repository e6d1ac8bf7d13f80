import { seeHeading } from '../errors'

const said = /* @__PURE__ */ new WeakMap<object, Set<string>>()

/**
 * Warns, unless it has said the same for this owner: a registry, a patcher, or an enhancer, which
 * the checks know by its `patchAction`. The heading is one of docs/troubleshooting.md.
 */
export function warnOnce(owner: object, heading: string, message: string): void {
  const messages = said.get(owner) ?? new Set()
  if (messages.has(message)) return
  said.set(owner, messages.add(message))
  console.warn(`[redux-patch-action-enhancer] ${message} ${seeHeading(heading)}`)
}
