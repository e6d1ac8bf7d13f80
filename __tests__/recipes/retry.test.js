// What the shop's random use leaves out: a rule on the note, a listener, and an entity adapter.
import { configureStore, createEntityAdapter, createListenerMiddleware } from '@reduxjs/toolkit'
import { createPatchEnhancer } from 'redux-patch-action-enhancer'
import { expect, test, vi } from 'vitest'
import { retry, save, tokenSlice } from './notes'

/** Saves a note. A listener finds its token expired, and sends what `again` makes of it. */
function sentWith(again, { withMiddleware = true } = {}) {
  const sent = []
  const listener = createListenerMiddleware()
  listener.startListening({
    actionCreator: save,
    effect(action, { dispatch }) {
      if (sent.push([action.meta?.token, action.payload]) > 1) return
      dispatch(tokenSlice.actions.set('new'))
      dispatch(again(action))
    },
  })
  const patching = createPatchEnhancer({
    patchers: (builder) => builder.addCase(save, (action) => void (action.payload += '!')),
  })
  configureStore({
    reducer: { token: tokenSlice.reducer },
    preloadedState: { token: 'old' },
    middleware: () => [withMiddleware && patching.middleware, listener.middleware].filter(Boolean),
    enhancers: (getDefault) => getDefault().prepend(patching),
  }).dispatch(save('Hi'))
  return sent
}

test.each([
  ['a retry has the new token, and a rule changes its note once', retry, 'new'],
  ['the patched action would keep the old token', (action) => action, 'old'],
])('%s', (_, again, token) => {
  expect(sentWith(again)).toEqual([
    ['old', 'Hi!'],
    [token, 'Hi!'],
  ])
})

test('without .middleware the retry has no token, and development warns', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  expect(sentWith(retry, { withMiddleware: false })[1]).toEqual([undefined, 'Hi'])
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/only at the reducer/)]])
})

test('an entity adapter stores the payload, unless the action has a further key', () => {
  const { setOne, getInitialState } = createEntityAdapter({ selectId: () => 'only' })
  const action = createPatchEnhancer().patch(save({ text: 'Hi' }), { token: 'old' })
  const stored = (given) => setOne(getInitialState(), given).entities.only
  expect(stored(action)).toEqual({ text: 'Hi' })
  expect(stored({ ...action, token: 'old' }).type).toBe('notes/save')
})
