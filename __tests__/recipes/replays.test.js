// What docs/replays.md says can go wrong, and its relay on a real channel.
import { configureStore, createListenerMiddleware } from '@reduxjs/toolkit'
import { batchActions, enableBatching } from 'redux-batched-actions'
import { actionRejected, createPatchEnhancer } from 'redux-patch-action-enhancer'
import { expect, onTestFinished, test, vi } from 'vitest'
import './batches'
import { addToCart } from './cartSlice'
import { limit } from './limit'
import { flush, outboxSlice, queue } from './outbox'
import { relay } from './relay'
import { makeStore, patching, rootReducer } from './store'

rootReducer.inject(outboxSlice)
const addLimit = () => onTestFinished(patching.injectPatchers('limit', limit))
const tea = (qty) => addToCart({ id: 'tea', qty })

function flushTwoAdds() {
  const { dispatch, getState } = makeStore({ stock: { tea: 3 } })
  for (const add of [tea(10), tea(3)]) dispatch(queue(patching.patch(add, getState())))
  dispatch(flush)
  return [getState().cart.lines.tea, getState().outbox.length]
}

test('two queued adds exceed the stock, until the limit keeps one in the outbox', () => {
  expect(flushTwoAdds()).toEqual([6, 0])
  addLimit()
  expect(flushTwoAdds()).toEqual([3, 1])
})

test('the rejection of a retry carries the patched action, and a batch hides it', () => {
  addLimit()
  const { dispatch } = configureStore({
    reducer: enableBatching(rootReducer),
    preloadedState: { stock: { tea: 3 } },
    middleware: () => [patching.middleware],
  })
  const patched = dispatch(tea(10))
  expect(dispatch(patched).payload.action.payload.qty).toBe(3)
  const batch = dispatch(batchActions([patched]))
  expect([batch, ...batch.payload].map(actionRejected.match)).toEqual([false, true])
})

test('a copy is patched again only with the very same meta', () => {
  const { patch, createPatchedPayloadAction } = createPatchEnhancer()
  const patched = patch(createPatchedPayloadAction('pay', (amount) => amount + 10)(1), {})
  const copies = [
    patched,
    { ...patched, sentAt: 1 },
    { ...patched, payload: 2 },
    { ...patched, payload: 2, meta: { ...patched.meta, attempt: 2 } },
  ]
  expect(copies.map((copy) => patch(copy, {}).payload)).toEqual([11, 11, 12, 2])
})

test("a sender's rule marks the action for the receiver's other rules", () => {
  const [sender, receiver] = ['!', '?'].map((sign) =>
    createPatchEnhancer({
      patchers: (builder) => builder.addCase('say', (action) => void (action.payload += sign)),
    }),
  )
  expect(receiver.patch(sender.patch({ type: 'say', payload: 'Hi' }, {}), {}).payload).toBe('Hi!')
})

test('the relay posts the patched add and no refusal, and takes an add without an echo', async () => {
  addLimit()
  const [ours, peers] = [0, 1].map(() => new BroadcastChannel('shop'))
  const { dispatch, getState } = makeStore({ stock: { tea: 3, jam: 2 } })
  const stop = relay(dispatch, ours)
  onTestFinished(() => void [stop(), ours.close(), peers.close()])
  const posted = []
  peers.onmessage = ({ data }) => posted.push(data.payload)

  const jam = addToCart({ id: 'jam', qty: 1 })
  peers.postMessage(patching.patch(jam, getState()))
  await vi.waitFor(() => expect(getState().cart.lines).toEqual({ jam: 1 }))
  for (const add of [tea(10), tea(1), jam]) dispatch(add)
  await vi.waitFor(() => expect(posted).toEqual([{ id: 'tea', qty: 3 }, jam.payload]))
})

test('a relay of everything forwards the refused action', () => {
  const posted = []
  const { middleware, startListening } = createListenerMiddleware()
  startListening({ predicate: Boolean, effect: (action) => void posted.push(action) })
  const store = configureStore({
    reducer: rootReducer,
    middleware: () => [patching.middleware, middleware],
  })
  store.dispatch(tea(1))
  expect(posted).toEqual([actionRejected({ action: tea(1), reason: 'tea is sold out' })])
})
