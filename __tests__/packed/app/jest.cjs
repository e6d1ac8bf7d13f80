// For Jest, whose matchers look at how a property is defined.
/* global expect, test */
const { configureStore } = require('@reduxjs/toolkit')
const { createPatchEnhancer, createPatchedPayloadAction } = require('redux-patch-action-enhancer')

test('the smoke program', () => void require('./smoke.cjs'))

test('a patched action matches a raw one, where the patcher changes nothing', () => {
  const add = createPatchedPayloadAction('add', () => {})
  const store = configureStore({
    reducer: () => null,
    enhancers: (getDefault) => getDefault().prepend(createPatchEnhancer()),
  })
  expect(store.dispatch(add(1))).toMatchObject(add(1))
  expect(add(1)).toStrictEqual({ type: 'add', payload: 1 })
})
