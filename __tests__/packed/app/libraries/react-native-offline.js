// The package's entry needs a device, so its Redux parts come from its sources.
import assert from 'node:assert/strict'
import { configureStore } from '@reduxjs/toolkit'
import { connectionChange } from 'react-native-offline/src/redux/actionCreators'
import createNetworkMiddleware from 'react-native-offline/src/redux/createNetworkMiddleware'
import createNetworkReducer from 'react-native-offline/src/redux/createReducer'
import { createPatchEnhancer } from 'redux-patch-action-enhancer'

function offlineStore(patching) {
  const store = configureStore({
    reducer: {
      network: createNetworkReducer(),
      paid: (paid = [], { type, payload }) => (type === 'pay' ? [...paid, payload] : paid),
    },
    middleware: (getDefault) =>
      getDefault({ serializableCheck: false, immutableCheck: false }).prepend(
        createNetworkMiddleware({ actionTypes: ['pay'], queueReleaseThrottle: 0 }),
      ),
    enhancers: (getDefault) => getDefault().prepend(patching),
  })
  store.dispatch(connectionChange(false))
  return store
}

// The queue drops a thunk whose text it has already.
{
  const store = offlineStore(createPatchEnhancer())
  const ran = []
  const thunks = [() => ran.push('first'), () => ran.push('second')]
  for (const thunk of [thunks[0], ...thunks]) {
    store.dispatch(Object.assign(thunk, { interceptInOffline: true, meta: { retry: true } }))
  }
  await store.dispatch(connectionChange(true))
  assert.deepEqual(ran, ['first', 'second'])
}

// The queued action shares its `meta` with the wrapper, whose mark then replaces its own.
for (const [matches, expected] of [
  [() => true, 21],
  [({ type }) => !type.startsWith('@@network-connectivity/'), 11],
]) {
  const patching = createPatchEnhancer({
    patchers: (builder) => builder.addMatcher(matches, () => {}),
  })
  const pay = patching.createPatchedPayloadAction('pay', (sum) => sum + 10)
  const store = offlineStore(patching)
  store.dispatch({ ...pay(1), meta: { retry: true } })
  await store.dispatch(connectionChange(true))
  assert.deepEqual(store.getState().paid, [expected])
}
