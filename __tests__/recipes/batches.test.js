import { configureStore, createSlice } from '@reduxjs/toolkit'
import fc from 'fast-check'
import { batchActions, batchDispatchMiddleware, enableBatching } from 'redux-batched-actions'
import { dropAction } from 'redux-patch-action-enhancer'
import { expect, onTestFinished, test, vi } from 'vitest'
import './batches'
import { addToCart } from './cartSlice'
import { listener, patching, rootReducer } from './store'

const batchingReducer = enableBatching(rootReducer)

patching.injectPatchers('none', (builder) =>
  builder.addCase(addToCart, (action) => (action.payload.qty === 2 ? dropAction() : action)),
)

function start(reducer, middleware = []) {
  const store = configureStore({
    reducer,
    preloadedState: { stock: { tea: 3, jam: 20 } },
    middleware: () => [patching.middleware, ...middleware],
    enhancers: (getDefault) => getDefault().prepend(patching),
  })
  return { ...store, cart: () => store.getState().cart }
}

test('a batch with a type of its own', () => {
  const { dispatch, cart } = start(batchingReducer)
  dispatch(batchActions([addToCart({ id: 'tea', qty: 10 })], 'cart/restore'))
  expect(cart().lines).toEqual({ tea: 3 })
})

test('a batch whose type has a patcher gives that patcher the list', () => {
  const { dispatch } = start(batchingReducer)
  const { payload } = dispatch(batchActions([addToCart({ id: 'tea', qty: 1 })], addToCart.type))
  expect(payload.reason).toBe('Bad quantity')
})

const { batch } = fc.letrec((tie) => ({
  add: fc.record({ id: fc.constantFrom('tea', 'jam', 'gin'), qty: fc.nat(5) }).map(addToCart),
  batch: fc
    .tuple(
      fc.array(fc.oneof({ maxDepth: 3 }, tie('add'), tie('batch')), { maxLength: 4 }),
      fc.constantFrom(undefined, 'cart/restore'),
    )
    .map(([actions, type]) => batchActions(actions, type)),
}))
const leavesOf = (action) => (action.meta?.batch ? action.payload.flatMap(leavesOf) : [action])

test.each([
  ['enableBatching', batchingReducer, []],
  ['batchDispatchMiddleware', rootReducer, [batchDispatchMiddleware]],
])('with %s, generated batches do what their actions do one by one', (_, reducer, middleware) => {
  const property = fc.property(batch, (action) => {
    const [batched, model] = [start(reducer, middleware), start(rootReducer)]
    const results = leavesOf(action).map((leaf) => model.dispatch(leaf))
    expect(leavesOf(batched.dispatch(action))).toEqual(results.filter(({ meta }) => !meta?.dropped))
    expect(batched.cart()).toEqual(model.cart())
  })
  fc.assert(property, { seed: 1, numRuns: 200 })
})

test.each([
  ['reverse', (state, { payload }) => void (state.list = payload.reverse()), [3, 2, 1]],
  ['push', (state, { payload }) => void ((state.list = payload), state.list.push(4)), [1, 2, 3, 4]],
])("a reducer's %s on its payload throws, and on a copy is right", (name, edit, expected) => {
  const onCopy = (state, { payload }) => edit(state, { payload: [...payload] })
  const slice = createSlice({ name, initialState: { list: [] }, reducers: { edit, onCopy } })
  const { dispatch, getState } = start(enableBatching(rootReducer.inject(slice)))
  expect(() => dispatch(batchActions([slice.actions.edit([1, 2, 3])]))).toThrow(TypeError)
  dispatch(batchActions([slice.actions.onCopy([1, 2, 3])]))
  expect(getState()[name].list).toEqual(expected)
})

test("the caller's object is frozen with the action that holds it", () => {
  const tea = { id: 'tea', qty: 1 }
  start(batchingReducer).dispatch(addToCart(tea))
  expect(Object.isFrozen(tea)).toBe(false)
  start(batchingReducer).dispatch(batchActions([addToCart(tea)]))
  expect(Object.isFrozen(tea)).toBe(true)
})

const handOn = () => (next) => (action) => next(action.type === 'go' ? action.payload : action)

test.each([
  ['new', (batch) => batch],
  ['sent again', (batch, state) => patching.patch(batch, state)],
  ['handed to next', (payload) => ({ type: 'go', payload })],
])('each action of a batch that is %s is patched once, and meets a gate once', (_, send) => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  const met = []
  const gate = ({ payload }) => void met.push(payload.qty)
  const { dispatch, getState, cart } = start(batchingReducer, [handOn])
  const add = (id) => addToCart({ id, qty: 10 })
  const action = send(batchActions([add('tea'), batchActions([add('jam')])]), getState())
  onTestFinished(
    patching.injectPatchers('gate', (builder) =>
      builder.addCase(addToCart, gate, { everyDispatch: true }),
    ),
  )
  dispatch(action)
  expect([met, cart().lines]).toEqual([[3, 10], { tea: 3, jam: 10 }])
  expect(warn).toHaveBeenCalledTimes(action.type === 'go' ? 1 : 0)
  warn.mockRestore()
})

test("a listener's original state is that after the whole batch", () => {
  const seen = []
  const effect = (_, api) => void seen.push(api.getOriginalState().cart.lines)
  onTestFinished(listener.startListening({ actionCreator: addToCart, effect }))
  const adds = ['tea', 'jam'].map((id) => addToCart({ id, qty: 1 }))
  start(batchingReducer, [listener.middleware]).dispatch(batchActions(adds))
  expect(seen).toEqual(Array(2).fill({ tea: 1, jam: 1 }))
})
