// The right result of a plan, found without immer or the library.
import { perform } from './edits.mjs'
import { childOf, partsOf } from './parts.mjs'

function shallowCopy(part) {
  if (part instanceof Map) return new Map(part)
  if (part instanceof Set) return new Set(part)
  if (Array.isArray(part)) return [...part]
  return Object.assign(Object.create(Object.getPrototypeOf(part)), part)
}

function replaceChild(holder, key, child) {
  if (holder instanceof Map) holder.set(key, child)
  else if (holder instanceof Set) {
    const members = [...holder].with(key, child)
    holder.clear()
    for (const member of members) holder.add(member)
  } else holder[key] = child
}

/** Each part is copied when it is first reached. So, as in a draft, each path to it has its own. */
export function onPlainCopy(plan, input, state) {
  const given = partsOf(input)
  const originals = new Map()

  function copy(part) {
    const made = shallowCopy(part)
    originals.set(made, part)
    return made
  }

  function get(holder, key) {
    const child = childOf(holder, key)
    if (!given.has(child) || !originals.has(holder)) return child
    const made = copy(child)
    replaceChild(holder, key, made)
    return made
  }

  function open(holder) {
    for (const key of Object.keys(holder)) get(holder, key)
    return holder
  }

  const reject = (reason) => ({ isRejected: true, reason })
  const tools = { get, open, original: (made) => originals.get(made), reject, drop: reject }
  const root = copy(input)
  return perform(plan, root, state, tools) ?? root
}
