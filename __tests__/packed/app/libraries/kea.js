// kea puts its `enhancers` inside its middleware, and brings a Redux of its own.
import assert from 'node:assert/strict'
import { actions, kea, listeners, path, resetContext } from 'kea'
import { createPatchEnhancer, rejectAction } from 'redux-patch-action-enhancer'

function run(optionsFor) {
  const [heard, warnings] = [[], []]
  console.warn = (text) => warnings.push(/See "(.*?)"/.exec(text)[1])
  const patching = createPatchEnhancer()
  resetContext({ createStore: optionsFor(patching) })
  const logic = kea([
    path(['shop']),
    actions({ order: (qty) => ({ qty }) }),
    listeners({ order: ({ qty }) => void heard.push(qty) }),
  ])
  logic.mount()
  patching.createPatchedPayloadAction(logic.actionTypes.order, ({ qty }) =>
    qty ? { qty: qty + 10 } : rejectAction(),
  )
  for (const qty of [0, 1]) logic.actions.order(qty)
  return { heard, warnings }
}

assert.deepEqual(
  run((patching) => ({ enhancers: [patching] })),
  {
    heard: [0, 1],
    warnings:
      process.env.NODE_ENV === 'production' ? [] : ['The enhancer sits inside the middleware'],
  },
)
assert.deepEqual(
  run((patching) => ({ middleware: [patching.middleware] })),
  { heard: [11], warnings: [] },
)
