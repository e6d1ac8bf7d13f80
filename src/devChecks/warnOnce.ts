const said = /* @__PURE__ */ new WeakMap<object, Set<string>>()

/** Warns, unless it has said the same for this owner: a registry, a rule or an enhancer. */
export function warnOnce(owner: object, message: string): void {
  const messages = said.get(owner) ?? new Set()
  if (messages.has(message)) return
  said.set(owner, messages.add(message))
  console.warn(`[redux-patch-action-enhancer] ${message}`)
}
