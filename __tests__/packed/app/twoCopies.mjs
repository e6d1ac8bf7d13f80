// Two installs of the library: `second-copy` is the same package under another name.
import { configureStore } from '@reduxjs/toolkit'
import * as first from 'redux-patch-action-enhancer'
import * as second from 'second-copy'

console.warn = console.log
const storeOf = ({ createPatchEnhancer }) =>
  configureStore({
    reducer: (total = 0, { payload = 0 }) => total + payload,
    enhancers: (getDefault) => getDefault().prepend(createPatchEnhancer()),
  })
const totalAfter = (store, action) => (store.dispatch(action), store.getState())

const add = first.createPatchedPayloadAction('add', (n) => n + 100)
if (process.argv[2] === 'independent') {
  const ownAdd = second.createPatchedPayloadAction('add', (n) => n + 1000)
  first.createPatchedPayloadAction('only/first', (n) => n + 100)
  console.log(`${totalAfter(storeOf(first), add(1))} ${totalAfter(storeOf(second), ownAdd(1))}`)
  console.log(`${totalAfter(storeOf(second), { type: 'only/first', payload: 1 })}`)
} else {
  const store = storeOf(second)
  store.dispatch(add(1))
  console.log(`${totalAfter(store, { type: 'add', payload: 1 })}`)
}
