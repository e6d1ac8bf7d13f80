// easy-peasy puts its `enhancers` inside its middleware.
import assert from 'node:assert/strict'
import { action, actionOn, createStore } from 'easy-peasy'
import { createPatchEnhancer, rejectAction } from 'redux-patch-action-enhancer'

function run(optionsFor) {
  const patching = createPatchEnhancer()
  patching.createPatchedPayloadAction('@action.order', (qty) => (qty ? qty + 10 : rejectAction()))
  const model = {
    ordered: [],
    heard: [],
    order: action((state, qty) => void state.ordered.push(qty)),
    onOrder: actionOn(
      ({ order }) => order,
      (state, { payload }) => void state.heard.push(payload),
    ),
  }
  const store = createStore(model, optionsFor(patching))
  for (const qty of [0, 1]) store.getActions().order(qty)
  return store.getState()
}

assert.deepEqual(
  run((patching) => ({ enhancers: [patching] })),
  { ordered: [11], heard: [0, 1] },
)
console.warn = assert.fail
assert.deepEqual(
  run((patching) => ({ middleware: [patching.middleware] })),
  { ordered: [11], heard: [11] },
)
