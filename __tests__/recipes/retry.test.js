import { configureStore } from '@reduxjs/toolkit'
import { expect, test, vi } from 'vitest'
import { listener, patching, save, setToken } from './retry'
import { serve } from './server'

patching.injectPatchers('fee', (builder) =>
  builder.addCase(save, ({ payload }) => void (payload.price += 100)),
)

function start(goodToken) {
  const sent = []
  serve((path, action) => {
    if (path === '/token') return new Response('new')
    sent.push([action.token, action.payload.price])
    return new Response(null, { status: action.token === goodToken ? 200 : 401 })
  })
  const { dispatch } = configureStore({
    reducer: {
      token: (token = 'old', action) => (setToken.match(action) ? action.payload : token),
    },
    middleware: (getDefault) => getDefault().prepend(patching.middleware, listener.middleware),
    enhancers: (getDefault) => getDefault().prepend(patching),
  })
  return { dispatch, sent }
}

const FIRST = ['old', 101]
const RETRY = ['new', 101]

test.each([
  ['old', [FIRST]],
  ['new', [FIRST, RETRY]],
  ['none', [FIRST, RETRY]],
])('where the server takes the token %s, the fee is added once', async (goodToken, expected) => {
  for (const wrap of [(action) => action, (action) => (dispatch) => dispatch(action)]) {
    const { dispatch, sent } = start(goodToken)
    dispatch(wrap(save({ price: 1 })))
    await vi.waitFor(() => expect(sent).toEqual(expected))
    await new Promise((resolve) => setTimeout(resolve, 20))
    expect(sent).toEqual(expected)
  }
})

test('the patched action would keep the old token', async () => {
  const { dispatch, sent } = start('old')
  const patched = dispatch(save({ price: 1 }))
  dispatch(setToken('new'))
  dispatch(patched)
  await vi.waitFor(() => expect(sent).toEqual([FIRST, FIRST]))
})
