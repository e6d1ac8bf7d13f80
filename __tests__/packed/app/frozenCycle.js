// A break of 1.1.0 that docs/migration.md lists. It prints whether the Toolkit's `current` could read the draft.
import { current } from '@reduxjs/toolkit'
import { createPatchEnhancer } from 'redux-patch-action-enhancer'

const cycle = {}
cycle.self = cycle
const patching = createPatchEnhancer({
  patchers: (builder) => builder.addCase('edit', (action) => void current(action).type),
})
try {
  patching.patch({ type: 'edit', payload: { box: Object.freeze({ cycle }) } }, {})
  console.log('reads')
} catch (error) {
  console.log(error.name)
}
