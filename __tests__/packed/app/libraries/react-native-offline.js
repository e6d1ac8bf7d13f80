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
