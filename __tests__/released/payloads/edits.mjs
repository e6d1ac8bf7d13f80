// What a patcher does to a payload. A plan is made once, and performed on a draft and on a plain copy.
import { isPart, isRecord, storedIn } from './parts.mjs'
import { seeded, times } from './random.mjs'
import { cyclicTree } from './shapes.mjs'

/** Places in the payload that an edit can name, and what must stand there. */
const PLACES = {
  a: isRecord,
  b: isRecord,
  list: Array.isArray,
  map: (value) => value instanceof Map,
  set: (value) => value instanceof Set,
}

/**
 * For each edit: the places that it reads, and what it does. It is handed no others, since merely
 * reading a part drafts it. `get`, `open` and `original` are those of the `tools`.
 */
// prettier-ignore
const EDITS = {
  read: [['a'], ({ a }) => a.id],
  readAll: [['list'], ({ list, open }) => list && open(list).map((item) => item?.id)],
  setMeta: [[], ({ action }) => (action.meta = { by: 'ann' })],
  setTop: [['root'], ({ root }) => (Array.isArray(root) ? root.push({ id: 'top' }) : (root.title = 'top'))],
  editDeep: [['a'], ({ a }) => (a.id = 'edited')],
  remove: [['a'], ({ a }) => delete a.id],
  move: [['b', 'list'], ({ b, list, open }) => {
    if (!list?.length) return
    const first = open(list).shift()
    if (first !== b) b.moved = first
  }],
  reverse: [['list'], ({ list, open }) => list && open(list).reverse()],
  filter: [['a', 'list'], ({ a, list, open }) => list && (a.even = open(list).filter((_, at) => at % 2 === 0))],
  useTwice: [['a', 'b'], ({ a, b }) => {
    a.id = 'twice'
    if (a !== b) b.alias = a
  }],
  holdDraft: [['a', 'b'], ({ a, b }) => (a.box = { inner: [{ b }] })],
  spread: [['a', 'b'], ({ a, b, open }) => (a.copy = { ...open(b), id: 'copy' })],
  pushChild: [['a'], ({ a, get }) => {
    const children = a.children ? get(a, 'children') : (a.children = [])
    children.push({ id: 'child', parent: a, children: [] })
  }],
  addToCollections: [['map', 'set'], ({ map, set }) => {
    map?.set('new', { id: 'new' })
    set?.add('new')
  }],
  frozenState: [['a'], ({ a, state }) => (a.from = state.frozen)],
  looseState: [['a'], ({ a, state }) => (a.from = state.loose.user)],
  cyclicState: [['a'], ({ a, state }) => (a.from = state.looseCyclic)],
  newCycle: [['a'], ({ a }) => (a.sub = cyclicTree(3, 4))],
  newSubtree: [['a'], ({ a }) => (a.sub = Object.assign(cyclicTree(3, 4), { parent: a }))],
  keepOriginal: [['a'], ({ a, original }) => (a.before = original(a))],
}

/** The same for what the patcher returns. */
// prettier-ignore
const ENDINGS = {
  nothing: [[], () => undefined],
  copy: [['a'], ({ a, root, action }) => {
    const payload = { first: a, all: Array.isArray(root) ? [...root] : { ...root } }
    return action ? { ...action, payload } : payload
  }],
  reject: [[], ({ reject }) => reject('no')],
  drop: [[], ({ drop }) => drop('no')],
  rejectWithDraft: [['a'], ({ a, reject }) => reject(a)],
}
const ENDING_DRAW = [...Array(5).fill('nothing'), ...Object.keys(ENDINGS)]

/** The keys of a random walk that ends at a part which fits, if one of a few tries does. */
function pathTo(fits, root, { below, pick }) {
  for (let tries = 0; tries < 12; tries++) {
    const path = []
    let part = root
    for (let steps = below(6); steps > 0; steps--) {
      const children = storedIn(part).filter(([, value]) => isPart(value))
      if (children.length === 0) break
      const [key, child] = pick(children)
      path.push(key)
      part = child
    }
    if (fits(part)) return path
  }
}

export function makePlan(seed, payload) {
  // Not the payload's own seed, or each shape would always meet the same edits.
  const random = seeded(seed + 1e9)
  const ending = random.pick(ENDING_DRAW)
  // A patcher that returns a copy may not change its draft.
  const edits =
    ending === 'copy'
      ? ['read']
      : times(random.pick([1, 1, 1, 2, 3]), () => random.pick(Object.keys(EDITS)))
  const paths = Object.fromEntries(
    Object.entries(PLACES).map(([place, fits]) => [place, pathTo(fits, payload, random)]),
  )
  for (const place of ['a', 'b']) paths[place] ??= isRecord(payload) ? [] : ['0']
  return { edits, ending, paths, isOfAction: edits.includes('setMeta') || random.below(3) === 0 }
}

export const leavesPayloadAlone = ({ edits, ending }) =>
  ending === 'nothing' && edits.every((name) => ['read', 'readAll', 'setMeta'].includes(name))

/** The body of a patcher. Its `input` is the action or the payload, as the plan says. */
export function perform({ edits, ending, paths, isOfAction }, input, state, tools) {
  const steps = [...edits.map((name) => EDITS[name]), ENDINGS[ending]]
  const read = new Set(steps.flatMap(([places]) => places))
  const given = { ...tools, state, action: isOfAction ? input : undefined }
  if (read.size > 0) given.root = isOfAction ? tools.get(input, 'payload') : input
  for (const [place, path] of Object.entries(paths)) {
    if (read.has(place)) given[place] = path?.reduce(tools.get, given.root)
  }
  return steps.map(([, step]) => step(given)).at(-1)
}
