// Liveblocks puts a room's data into the state by an action that its own reducer takes. Here an
// edit of the room's presence sends that action, as a remote edit would.
import assert from 'node:assert/strict'
import { createClient } from '@liveblocks/client'
import { actions, liveblocksEnhancer } from '@liveblocks/redux'
import { configureStore } from '@reduxjs/toolkit'
import { createPatchEnhancer } from 'redux-patch-action-enhancer'

console.warn = assert.fail

function afterEdit(order) {
  // It waits for a token for ever, and so connects to nothing.
  const client = createClient({
    authEndpoint: () => new Promise(() => {}),
    polyfills: { WebSocket: class {} },
  })
  const liveblocks = liveblocksEnhancer({ client, presenceMapping: { volume: true } })
  const patching = createPatchEnhancer({
    patchers: (builder) =>
      builder.addCase(
        '@@LIVEBLOCKS/PATCH_REDUX_STATE',
        ({ state }) => void (state.volume = Math.min(state.volume, 10)),
      ),
  })
  const store = configureStore({
    reducer: (state = { volume: 1 }) => state,
    enhancers: (getDefault) => order(getDefault().prepend(patching), liveblocks),
  })
  store.dispatch(actions.enterRoom('room'))
  client.getRoom('room').updatePresence({ volume: 99 })
  const result = [store.getState().volume, store.dispatch(() => 'result')]
  store.dispatch(actions.leaveRoom())
  return result
}

assert.deepEqual(
  afterEdit((all, liveblocks) => all.concat(liveblocks)),
  [99, 'result'],
)
assert.deepEqual(
  afterEdit((all, liveblocks) => all.prepend(liveblocks)),
  [10, undefined],
)
