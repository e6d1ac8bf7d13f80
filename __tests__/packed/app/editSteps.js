// Orders, and the everyday things that a patcher does to one. It is ES2017.

const range = (length) => Array.from({ length }, (_, index) => index)
const at = (list, n) => list[n % list.length]

/** `random(n)` gives a whole number below `n`. The fields come in any order, as immer goes by it. */
export function makeOrder(random, withCollections) {
  const size = 1 + random(12)
  const fields = {
    address: { city: 'Oslo', geo: { lat: 59 } },
    skus: range(size).map((id) => `sku${id}`),
    lines: range(size).map((id) => ({ id, qty: random(4), price: { net: random(90) } })),
    parcels: [],
    notes: { gift: { text: 'Enjoy' } },
  }
  if (withCollections) {
    fields.tags = new Set(['new'])
    fields.stock = new Map(range(size).map((id) => [id, { left: random(9) }]))
  }
  const order = {}
  for (const keys = Object.keys(fields); keys.length;) {
    const [key] = keys.splice(random(keys.length), 1)
    order[key] = fields[key]
  }
  return order
}

/** Gives the lines one owner, who may be large, and the order tasks that each need earlier ones. */
export function shareParts(order, random) {
  const owner = { name: 'Ann', home: order.address, log: range(random(2) ? 120 : 2) }
  for (const line of order.lines) line.owner = owner
  order.tasks = []
  for (const id of range(2 + random(6))) order.tasks.push({ id, deps: order.tasks.slice(-2) })
  return order
}

/** Each changes the order. `n` picks among its lines. */
export const CHANGES = {
  move: (order) => void (order.address.city = 'Bergen'),
  locate: (order, n) => void (order.address.geo.lat += n),
  raise: (order, n) => void at(order.lines, n).qty++,
  tax: (order) => order.lines.forEach((line) => (line.price.gross = line.price.net * 2)),
  ship(order) {
    for (const sku of order.skus) order.parcels.push({ sku, to: order.address })
  },
  pack(order) {
    for (const line of order.lines) order.parcels.push({ lines: [line], note: order.notes.gift })
  },
  bill: (order) => void (order.billing = { to: order.address }),
  alias: (order) => void (order.pickUp = order.address),
  feature: (order, n) => void (order.notes.best = { line: at(order.lines, n) }),
  sort: (order) => void order.lines.sort((a, b) => b.price.net - a.price.net || a.id - b.id),
  reverse: (order) => void order.lines.reverse(),
  filter: (order) => void (order.lines = order.lines.filter((line, i) => !i || line.qty)),
  copy: (order) => void (order.lines = order.lines.map((line) => Object.assign({}, line))),
  rotate: (order, n) => void order.lines.unshift(...order.lines.splice(n % order.lines.length, 1)),
  add: (order, n) => void order.lines.push({ id: 100 + n, qty: 1, price: order.lines[0].price }),
  regroup(order) {
    order.groups = {}
    for (const line of order.lines) {
      if (!order.groups[line.qty]) order.groups[line.qty] = []
      order.groups[line.qty].push(line)
    }
  },
  forget: (order) => void delete order.notes.gift,
  sign: (order, _n, state) => void (order.notes.by = { user: state.user, at: order.address }),
  index: (order) => void (order.byId = new Map(order.lines.map((line) => [line.id, line]))),
}

/** For an order that has `tags` and `stock`. */
export const COLLECTION_CHANGES = {
  tag: (order, n) => void order.tags.add(`tag${n}`),
  untag: (order) => void order.tags.delete('new'),
  take: (order) => order.stock.forEach((item) => item.left--),
  reserve(order) {
    for (const line of order.lines) order.stock.set(line.id, { left: 0, line, to: order.address })
  },
  list: (order) => void (order.notes.stock = Array.from(order.stock.values())),
  choose: (order, n) => void (order.chosen = new Set([at(order.lines, n), order.address])),
}

/** For an order that shares parts. */
export const SHARED_CHANGES = {
  rename: (order, n) => void ((at(order.lines, n).owner || {}).name = `Ann ${n}`),
  finish: (order, n) => void (at(order.tasks, n).isDone = true),
  unblock: (order, n) => at(order.tasks, n).deps.forEach((task) => (task.isDone = true)),
  plan: (order, n) => void order.tasks.push({ id: 100 + n, deps: order.tasks.slice(-2) }),
  prune: (order) => void (order.tasks = order.tasks.filter((task, i) => !i || task.id % 2)),
  start(order) {
    if (order.tasks.length > 1) order.started = Object.assign(order.tasks.pop(), { by: 'Ann' })
  },
}

/** Each gives fields for a new order, and changes nothing. */
export const FIELDS = {
  parcels: (order) => ({ parcels: order.skus.map((sku) => ({ sku, to: order.address })) }),
  billing: (order) => ({ billing: { to: order.address, geo: order.address.geo } }),
  sorted: (order) => ({ lines: order.lines.slice().sort((a, b) => b.qty - a.qty || a.id - b.id) }),
  wanted: (order) => ({ wanted: order.lines.filter((line) => line.qty) }),
  prices: (order) => ({ prices: new Map(order.lines.map((line) => [line.id, line.price])) }),
  signed: (order, _n, state) => ({ by: { user: state.user, notes: order.notes } }),
}
