// What the shop's random use leaves out: a rule on the saved note, and a store without `.middleware`.
import { combineSlices, configureStore, createListenerMiddleware } from '@reduxjs/toolkit'
import { createPatchEnhancer } from 'redux-patch-action-enhancer'
import { expect, test, vi } from 'vitest'
import { notesSlice, save, sendNotes, tokenSlice } from './notes'
import { serve } from './server'

function start(goodToken, { withMiddleware = true } = {}) {
  const sent = []
  serve((path, note, headers) => {
    if (path === '/api/token') return new Response('new')
    const token = headers.get('authorization')
    sent.push([token, note.text])
    return new Response(null, { status: token === goodToken ? 200 : 401 })
  })
  const patching = createPatchEnhancer({
    patchers: (builder) => builder.addCase(save, ({ payload }) => void (payload.text += '!')),
  })
  const listener = createListenerMiddleware()
  sendNotes(listener)
  const { dispatch } = configureStore({
    reducer: combineSlices(notesSlice, tokenSlice),
    preloadedState: { token: 'old' },
    middleware: (getDefault) =>
      getDefault()
        .prepend(listener.middleware)
        .prepend(withMiddleware ? [patching.middleware] : []),
    enhancers: (getDefault) => getDefault().prepend(patching),
  })
  return { dispatch, sent }
}

const note = () => save({ id: 'a', text: 'Hi' })
const FIRST = ['old', 'Hi!']
const RETRY = ['new', 'Hi!']

test.each([
  ['old', [FIRST]],
  ['new', [FIRST, RETRY]],
  ['none', [FIRST, RETRY]],
])('where the server takes the token %s, a rule changes the note once', async (token, expected) => {
  for (const wrap of [(action) => action, (action) => (dispatch) => dispatch(action)]) {
    const { dispatch, sent } = start(token)
    dispatch(wrap(note()))
    await vi.waitFor(() => expect(sent).toEqual(expected))
    await new Promise((resolve) => setTimeout(resolve, 20))
    expect(sent).toEqual(expected)
  }
})

test('the patched action would keep the old token', async () => {
  const { dispatch, sent } = start('old')
  const patched = dispatch(note())
  dispatch(tokenSlice.actions.setToken('new'))
  dispatch(patched)
  await vi.waitFor(() => expect(sent).toEqual([FIRST, FIRST]))
})

test('without .middleware the retry has no token, and development warns', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  const { dispatch, sent } = start('new', { withMiddleware: false })
  dispatch(note())
  await vi.waitFor(() => expect(sent).toEqual([FIRST, ['undefined', 'Hi']]))
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/only at the reducer/)]])
})
