// How the heap grows with use. Exits with 1 if it does, or if a deliberate leak goes unnoticed.
// It runs in the mode that NODE_ENV names, and needs `node --expose-gc`.
import assert from 'node:assert/strict'
import { configureStore } from '@reduxjs/toolkit'
import { createPatchEnhancer, createPatchedPayloadAction } from 'redux-patch-action-enhancer'

// A leak of one small object per step would be several times this over 10,000 steps.
const LIMIT = 1.02

const clamp = (line, state) => {
  line.qty = Math.min(line.qty, state.stock)
}
const add = createPatchedPayloadAction('cart/add', clamp)
const reducer = (state = { stock: 5, units: 0 }, { payload }) =>
  payload ? { ...state, units: state.units + payload.qty } : state

const rebuild = () => (next) => (action) => next({ type: action.type, payload: action.payload })

function makeStore(patching, extra = []) {
  return configureStore({
    reducer,
    middleware: (getDefault) =>
      getDefault({ immutableCheck: false, serializableCheck: false })
        .prepend(patching.middleware)
        .concat(extra),
    enhancers: (getDefault) => getDefault({ autoBatch: false }).prepend(patching),
  })
}

function buy(store, creator = add) {
  const before = store.getState().units
  store.dispatch((dispatch) => dispatch(creator({ qty: 9 })))
  assert.equal(store.getState().units, before + 5)
  return store
}

const shared = createPatchEnhancer()
const store = makeStore(shared)
const rebuilding = makeStore(shared, [rebuild])
const kept = []

function redefine() {
  const held = Array(100).fill(0)
  buy(
    store,
    createPatchedPayloadAction('cart/again', (line, state) => held && clamp(line, state)),
  )
}

function ownEnhancer() {
  const patching = createPatchEnhancer({ patchers: (builder) => builder.addCase(add, () => {}) })
  buy(makeStore(patching), patching.createPatchedPayloadAction('cart/scoped', clamp))
}

const CASES = [
  ['1,000,000 dispatches', 1_000_000, () => buy(store)],
  ['the same, rebuilt by middleware', 1_000_000, () => buy(rebuilding)],
  ['10,000 stores, one enhancer', 10_000, () => buy(makeStore(shared))],
  ['10,000 stores, an enhancer each', 10_000, ownEnhancer],
  ['10,000 redefinitions of one type', 10_000, redefine],
  [
    'control: 10,000 actions kept',
    10_000,
    () => kept.push(shared.patch(add({ qty: 9 }), { stock: 5 })),
    'leaks',
  ],
]

async function heapAfter(count, step) {
  for (let i = 0; i < count; i++) step()
  for (let i = 0; i < 3; i++) {
    await new Promise((resolve) => setImmediate(resolve))
    globalThis.gc()
  }
  return process.memoryUsage().heapUsed
}

console.log(
  `Node ${process.version}, ${process.env.NODE_ENV ?? 'development'}. Heap after / before:`,
)
for (const [label, count, step, leaks] of CASES) {
  // The first steps compile code and size V8's tables, which then stay.
  const before = await heapAfter(10_000, step)
  const after = await heapAfter(count, step)
  const flat = after / before <= LIMIT
  if (flat === !!leaks) process.exitCode = 1
  console.log(
    label.padEnd(36),
    (after / before).toFixed(3),
    `${Math.round((after - before) / 1024)} KiB`.padStart(10),
    flat ? ' flat' : ' grows',
  )
}
