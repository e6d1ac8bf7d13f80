// Payloads of hard shapes: large, deep, cyclic, with shared parts, and frozen in part.
import { Money, freezeAll, partsOf } from './parts.mjs'
import { seeded, times } from './random.mjs'

class Model {
  constructor(id) {
    this.id = id
    this.info = { id }
  }
}
Model.prototype[Symbol.for('immer-draftable')] = true

function tree({ pick }, size, { knowsParent }) {
  const nodes = [{ id: 0, children: [] }]
  for (let id = 1; id < size; id++) {
    const parent = pick(nodes)
    const node = { id, ...(knowsParent && { parent }), children: [] }
    parent.children.push(node)
    nodes.push(node)
  }
  return nodes[0]
}

export const cyclicTree = (seed, size) => tree(seeded(seed), size, { knowsParent: true })
const rows = (count, more) => times(count, (id) => ({ id, tags: [id], ...more?.(id) }))
const byId = (list) => new Map(list.map((row) => [row.id, row]))

const SHAPES = {
  tree: (random) => tree(random, 2 + random.below(30), { knowsParent: false }),
  list: ({ below }) => rows(1 + below(8), (id) => ({ info: { id } })),
  sharedOwner({ below }) {
    const owner = { id: 0, info: { n: 1 } }
    return rows(2 + below(8), () => ({ owner }))
  },
  sharedTeam({ below }) {
    const owner = { id: 0, team: rows(60) }
    return rows(2 + below(30), () => ({ owner }))
  },
  manyPaths({ below }) {
    const tasks = []
    times(8 + below(8), (id) => tasks.push({ id, deps: tasks.slice(-2) }))
    return tasks
  },
  cyclicTree: (random) => tree(random, 2 + random.below(30), { knowsParent: true }),
  graph({ below, pick }) {
    const nodes = rows(2 + below(20))
    for (const node of nodes) node.links = times(1 + below(2), () => pick(nodes))
    return nodes
  },
  linkedList({ below }) {
    const nodes = rows(2 + below(200))
    return nodes.map((node, at) =>
      Object.assign(node, { prev: nodes[at - 1] ?? null, next: nodes[at + 1] ?? null }),
    )
  },
  chain: ({ pick }) =>
    times(pick([90, 150, 600, 8000]), (id) => id).reduce((next, id) => ({ id, next }), { id: 0 }),
  hugeList: () => rows(20_000),
  hugeCyclicList() {
    const parent = { id: 0 }
    return Object.assign(parent, { rows: rows(20_000, () => ({ parent })) })
  },
  collections: ({ below }) => ({
    id: 0,
    byId: byId(rows(1 + below(5))),
    picked: new Set(rows(1 + below(3))),
    words: new Set(['a']),
  }),
  mapOfMaps: ({ below }) => ({
    id: 0,
    groups: new Map(times(2, (group) => [group, byId(rows(1 + below(3)))])),
  }),
  cyclicMap({ below }) {
    const parent = { id: 0 }
    return Object.assign(parent, { byId: byId(rows(1 + below(5), () => ({ parent }))) })
  },
  instances: ({ below }) =>
    rows(1 + below(5), (id) => ({ price: new Money(id), at: new Date(id), model: new Model(id) })),
  getters: ({ below }) =>
    times(1 + below(5), (id) => {
      const info = { id }
      return {
        id,
        tags: [id],
        get label() {
          return `n${id}`
        },
        get fresh() {
          return [{ id }]
        },
        get kept() {
          return info
        },
      }
    }),
}

// The huge ones are slow, so they are drawn less often.
const SHAPE_DRAW = Object.keys(SHAPES).flatMap((name) =>
  Array(name.startsWith('huge') ? 1 : 8).fill(name),
)

const FREEZES = {
  loose() {},
  frozen: freezeAll,
  halfFrozen(payload, { below }) {
    for (const part of partsOf(payload)) if (below(2)) Object.freeze(part)
  },
  frozenAtTop: (payload) => Object.freeze(payload),
}
const FREEZE_DRAW = ['loose', 'loose', 'loose', ...Object.keys(FREEZES)]

/** One shape alone, or among other fields, since the order of keys decides what immer meets first. */
function arrange(values, { below }) {
  if (values.length === 1 && below(2)) return values[0]
  return below(2) ? { id: 0, info: { n: 0 }, ...values } : { id: 0, ...values, info: { n: 0 } }
}

export function makePayload(seed) {
  const random = seeded(seed)
  const shapes = times(random.pick([1, 1, 2]), () => random.pick(SHAPE_DRAW))
  const payload = arrange(
    shapes.map((name) => SHAPES[name](random)),
    random,
  )
  const freeze = random.pick(FREEZE_DRAW)
  FREEZES[freeze](payload, random)
  return { payload, labels: [...shapes, freeze] }
}

export const makeState = () => ({
  frozen: freezeAll(cyclicTree(1, 6)),
  loose: { user: { id: 7, roles: ['a'] } },
  looseCyclic: cyclicTree(2, 6),
})
