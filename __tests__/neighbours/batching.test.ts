import { reduxBatch } from '@manaflair/redux-batch'
import { SHOULD_AUTOBATCH } from '@reduxjs/toolkit'
import { BATCH, batchActions, enableBatching } from 'redux-batched-actions'
import { createPatchEnhancer } from 'redux-patch-action-enhancer'
import { expectWarnings } from '../support/console'
import { SET_UPS, amounts, makeStore, on, raw } from '../support/stores'

describe.each(SET_UPS)('$name', ({ withMiddleware }) => {
  test('auto-batching still batches a patched action', async () => {
    const { store, paid } = makeStore({ withMiddleware })
    const seen = []
    const notified = new Promise((resolve) => store.subscribe(() => resolve(seen.push(paid()))))
    for (const amount of [1, 2])
      store.dispatch({ ...raw(amount), meta: { [SHOULD_AUTOBATCH]: true } })
    await notified
    expect(seen).toEqual([[11, 12]])
  })

  test('redux-batch, outside the enhancer: each action sees the state that the last one left', () => {
    const { store, paid, logged } = makeStore({ withMiddleware, outer: [reduxBatch] })
    const subscriber = jest.fn()
    store.subscribe(subscriber)
    store.dispatch([raw(), { type: 'fee/set', payload: 100 }, [raw()]])
    expect([amounts(logged), paid()]).toEqual([
      [11, 101],
      [11, 101],
    ])
    expect(subscriber).toHaveBeenCalledTimes(1)
  })

  test('redux-batch, inside the middleware too: those arrays are patched at the reducer', () => {
    const { store, paid } = makeStore({
      withMiddleware,
      outer: [reduxBatch],
      inner: [reduxBatch],
      middleware: on('go', (_action, _next, api) => api.dispatch([raw(), raw(2)])),
    })
    store.dispatch({ type: 'go' })
    expect(paid()).toEqual([11, 12])
    expectWarnings(/only at the reducer/)
  })

  test('redux-batched-actions, with a rule for the nested actions', () => {
    const patching = createPatchEnhancer({
      patchers: (builder) =>
        builder.addCase(BATCH, (batch, state) => {
          batch.payload = batch.payload.map((action) => patching.patch(action, state))
        }),
    })
    const { store, paid } = makeStore({ withMiddleware, patching, wrapReducer: enableBatching })
    store.dispatch(
      batchActions([raw(), batchActions([raw(2)]), patching.patch(raw(3), { fee: 10 })]),
    )
    expect(paid()).toEqual([11, 12, 13])
  })
})
