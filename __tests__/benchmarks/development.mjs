// What development's checks cost, from a store's first action on. Exits with 1 if a figure is above
// its limit. It needs `node --expose-gc`.
import assert from 'node:assert/strict'
import { legacy_createStore } from 'redux'
import { createPatchEnhancer } from 'redux-patch-action-enhancer'
import { judge, summarize } from './figures.mjs'

const ACTIONS = 2000
const ROUNDS = 15
const TIME_LIMIT = 5
const MEMORY_LIMIT_MB = 2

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

/** What a store keeps after replays of 100 types. */
function keptMb(enhancer) {
  const heap = () => (globalThis.gc(), process.memoryUsage().heapUsed)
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
const added = keptMb(createPatchEnhancer({ patchers })) - keptMb()
report('MB added by 100 types, 5000 rows', added, added.toFixed(2), MEMORY_LIMIT_MB)
