// One store with two enhancers. The first is imported, and the second is of another build or install.
import * as toolkitModule from '@reduxjs/toolkit'
import { createPatchEnhancer } from 'redux-patch-action-enhancer'

const toolkit = toolkitModule.compose ? toolkitModule : Reflect.get(toolkitModule, 'default')

/** Prints each warning, and then the total. */
export function dispatchThrough(otherLibrary) {
  console.warn = console.log
  const adding = (create, n) =>
    create({
      patchers: (builder) => builder.addCase('add', (action) => void (action.payload += n)),
    })
  const store = toolkit.legacy_createStore(
    (total = 0, { payload = 0 }) => total + payload,
    toolkit.compose(adding(createPatchEnhancer, 10), adding(otherLibrary.createPatchEnhancer, 100)),
  )
  store.dispatch({ type: 'add', payload: 1 })
  console.log(store.getState())
}
