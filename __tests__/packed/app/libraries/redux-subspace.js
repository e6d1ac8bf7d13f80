// A subspace prefixes each type before the root store gets the action.
import assert from 'node:assert/strict'
import { configureStore } from '@reduxjs/toolkit'
import { createPatchEnhancer } from 'redux-patch-action-enhancer'
import { namespaced, subspace } from 'redux-subspace'

console.warn = assert.fail

function paidWithRuleFor(type) {
  const patching = createPatchEnhancer({
    patchers: (builder) => builder.addCase(type, (action) => void (action.payload += 10)),
  })
  const paid = (sums = [], action) => (action.type === 'pay' ? [...sums, action.payload] : sums)
  const store = configureStore({
    reducer: { till: namespaced('till')(paid) },
    enhancers: (getDefault) => getDefault().prepend(patching),
  })
  subspace((state) => state.till, 'till')(store).dispatch({ type: 'pay', payload: 1 })
  return store.getState().till
}

assert.deepEqual(['pay', 'till/pay'].map(paidWithRuleFor), [[1], [11]])
