// Programs in JavaScript.
import { createAction } from '@reduxjs/toolkit'
import { createPatchedAction, createPatchedPayloadAction } from 'redux-patch-action-enhancer'
import { builder, slice } from './app.js'

export function jsBasic() {
  const a = createPatchedPayloadAction('t', (x, s) => x)
  const b = createPatchedAction('t', (x, s) => ({ ...x, meta: 1 }))
  builder.addCase('t', (x, s) => {
    x.meta = { ...Object(x.meta), u: s.user }
  })

  return [a, b]
}

export function jsInline() {
  const a = createPatchedPayloadAction(createAction('x'), (x, s) => x)
  builder.addCase(createAction('y'), (x) => {})
  builder.addCase(slice.actions.add, (x, s) => {
    x.payload.qty = s.n
  })

  return a
}
