// What development's checks cost, from a store's first action on. Exits with 1 if a figure is above
// its limit. It needs `node --expose-gc`.
import assert from 'node:assert/strict'
import { applyMiddleware, compose, legacy_createStore } from 'redux'
import { createPatchEnhancer } from 'redux-patch-action-enhancer'
import { judge, summarize } from './figures.mjs'

const ACTIONS = 2000
const ROUNDS = 15
const TIME_LIMIT = 5
const MEMORY_LIMIT_MB = 2
// For ten times the marks. A search that is quadratic gives about 100.
const GROWTH_LIMIT = 20

assert.notEqual(process.env.NODE_ENV, 'production', 'This measures development')

const times = (length, make) => Array.from({ length }, (_, index) => make(index))

function editRow(state, { payload }) {
  if (!payload) return state
  const { id, title } = payload
  return { ...state, rows: state.rows.map((row) => (row.id === id ? { ...row, title } : row)) }
}

const patchers = (builder) =>
  builder.addMatcher(
    ({ type }) => type.startsWith('edit/'),
    ({ payload }, { suffix }) => void (payload.title += suffix),
  )

function makeStore({ rows: length, outbox }, enhancer) {
  const rows = times(length, (id) => ({ id, title: '', tags: ['new'] }))
  return legacy_createStore(editRow, { rows, outbox, suffix: '!' }, enhancer)
}

/** Each kind of action leads to the same state. */
const edit = (type, id, title) => ({ type, payload: { id, title } })
const KINDS = {
  raw: (type, id) => edit(type, id, 'new'),
  patched: (type, id) => edit(type, id, 'new!'),
  replayed: (type, id) => ({ ...edit(type, id, 'new!'), meta: { patched: type } }),
}
const actionsOf = (kind, { rows, types }) =>
  times(ACTIONS, (at) => KINDS[kind](`edit/${at % types}`, at % rows))

function run(store, actions) {
  globalThis.gc()
  const started = performance.now()
  for (const action of actions) store.dispatch(action)
  return performance.now() - started
}

/** The time with the enhancer / without, in new stores for each round. */
function ratiosOf({ kind, hasOutbox, ...size }) {
  return times(ROUNDS, () => {
    const actions = actionsOf(kind, size)
    const outbox = hasOutbox && actions.map(({ type, ...rest }) => ({ actionType: type, ...rest }))
    const [ours, plain] = [
      makeStore({ ...size, outbox }, createPatchEnhancer({ patchers })),
      makeStore({ ...size, outbox }),
    ]
    const ratio = run(ours, actions) / run(plain, actionsOf('patched', size))
    assert.deepEqual(ours.getState(), plain.getState())
    return ratio
  })
}

/** Ways to keep stored marks, each beside its type, so that the search must look at them all. */
const markOf = () => ({ patched: 'edit/0' })
const rowOf = () => ({ actionType: 'edit/0', meta: markOf() })
const byId = (values) => values.map((value, id) => [`id${id}`, value])
const OUTBOXES = {
  'a list': (count) => times(count, rowOf),
  'a table': (count) => Object.fromEntries(byId(times(count, rowOf))),
  'a Map': (count) => new Map(byId(times(count, rowOf))),
  'a table of bare marks': (count) => ({
    'edit/0': Object.fromEntries(byId(times(count, markOf))),
  }),
  'rows that share a table': (count) => {
    const users = Object.fromEntries(byId(times(count, String)))
    return times(count, () => ({ users, request: { name: 'edit/0' }, meta: markOf() }))
  },
}

/** The time of a store's first replay beside 3,000 stored marks / beside 300. */
function growthOf(makeOutbox) {
  const timeBeside = (count) => {
    const store = makeStore(
      { rows: 1, outbox: makeOutbox(count) },
      createPatchEnhancer({ patchers }),
    )
    return run(store, [KINDS.replayed('edit/0', 0)])
  }
  return times(ROUNDS, () => timeBeside(3000) / timeBeside(300))
}

const heap = () => (globalThis.gc(), process.memoryUsage().heapUsed)

/** What a store keeps of 100,000 actions that middleware swallows, each of a type of its own. */
function keptMbOfMadeUpTypes() {
  const patching = createPatchEnhancer({ patchers })
  const swallow = () => (next) => (action) => action.type === 'edit/0' && next(action)
  const store = makeStore(
    { rows: 1 },
    compose(patching, applyMiddleware(patching.middleware, swallow)),
  )
  const before = heap()
  for (let at = 1; at <= 100_000; at++) store.dispatch(KINDS.raw(`edit/${at}`, 0))
  const kept = heap() - before
  store.dispatch(KINDS.raw('edit/0', 0))
  assert.equal(store.getState().rows[0].title, 'new!')
  return kept / 1e6
}

/** What a store keeps after replays of 100 types. */
function keptMb(enhancer) {
  const store = makeStore({ rows: 5000 }, enhancer)
  const before = heap()
  run(store, actionsOf('replayed', { rows: 5000, types: 100 }))
  const kept = heap() - before
  assert.equal(store.getState().rows[0].title, 'new!')
  return kept / 1e6
}

function report(label, figure, text, limit) {
  console.log(label.padEnd(44), text.padEnd(20), judge(figure, limit))
}

console.log(`Node ${process.version}, development. ${ACTIONS} actions / the same in plain Redux:`)
for (const [label, load, limit] of [
  ['replays', { kind: 'replayed', types: 1 }, TIME_LIMIT],
  ['replays of 100 types', { kind: 'replayed', types: 100 }, TIME_LIMIT],
  ['replays from an outbox', { kind: 'replayed', types: 1, hasOutbox: true }, TIME_LIMIT],
  ['ordinary dispatches', { kind: 'raw', types: 1 }],
]) {
  for (const rows of [1000, 10_000]) {
    const { median, text } = summarize(ratiosOf({ ...load, rows }))
    report(`${label}, ${rows} rows`, median, text, limit)
  }
}
console.log('One replay beside 3,000 stored marks / beside 300:')
for (const [shape, makeOutbox] of Object.entries(OUTBOXES)) {
  const { median, text } = summarize(growthOf(makeOutbox))
  report(shape, median, text, GROWTH_LIMIT)
}
console.log('Memory:')
const madeUp = keptMbOfMadeUpTypes()
report('MB kept of 100,000 swallowed types', madeUp, madeUp.toFixed(2), MEMORY_LIMIT_MB)
const added = keptMb(createPatchEnhancer({ patchers })) - keptMb()
report('MB added by 100 types, 5000 rows', added, added.toFixed(2), MEMORY_LIMIT_MB)
