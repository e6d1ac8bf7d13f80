// What the shop's random use leaves out: the requests, the rest of `meta`, and a rule that mutates.
import { configureStore, createListenerMiddleware } from '@reduxjs/toolkit'
import { createPatchEnhancer } from 'redux-patch-action-enhancer'
import { afterEach, expect, test, vi } from 'vitest'
import { addToken, save, send, tokenSlice } from './notes'

afterEach(() => vi.unstubAllGlobals())

test.each([
  ['as it is', (action) => action],
  ['through JSON', (action) => JSON.parse(JSON.stringify(action))],
])('a retry %s has the new token, the old key and no second change', (_, stored) => {
  const requests = []
  vi.stubGlobal('fetch', async (_url, { headers, body }) => requests.push({ ...headers, body }))
  const listener = createListenerMiddleware()
  listener.startListening({ actionCreator: save, effect: send })
  const patching = createPatchEnhancer({ patchers: addToken })
  patching.injectPatchers('once', (builder) =>
    builder.addCase(save, (action) => void (action.payload += '!')),
  )
  const { dispatch } = configureStore({
    reducer: { token: tokenSlice.reducer },
    middleware: () => [patching.middleware, listener.middleware],
    enhancers: (getDefault) => getDefault().prepend(patching),
  })

  const tokens = ['one', 'two', 'three']
  const first = save('Hi')
  let failed = first
  for (const token of tokens) {
    dispatch(tokenSlice.actions.set(token))
    failed = stored(dispatch(failed))
  }
  expect(requests).toEqual(
    tokens.map((token) => ({
      Authorization: token,
      'Idempotency-Key': first.meta.key,
      body: 'Hi!',
    })),
  )
})
