import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import { createAction } from '@reduxjs/toolkit'
import { createPatchEnhancer, createPatchedPayloadAction } from 'redux-patch-action-enhancer'
import { expectWarnings } from '../support/console'
import { SET_UPS, makeStore, on, raw, tick } from '../support/stores'

setFlagsFromString('--expose-gc')
async function collect() {
  await tick()
  runInNewContext('gc')()
  await tick()
}
const payloadOf = ({ store }, type) => store.dispatch({ type, payload: 1 }).payload

test('a creator makes raw actions, with a type and a match', () => {
  const double = createPatchedPayloadAction('shape', (n) => n * 2)
  expect(double(1)).toStrictEqual({ type: 'shape', payload: 1 })
  expect([double.type, String(double)]).toEqual(['shape', 'shape'])
  expect([double.match(double(1)), double.match(raw())]).toEqual([true, false])
})

test('a creator that is defined after the store works at once', () => {
  const made = makeStore()
  expect(payloadOf(made, 'late')).toBe(1)
  createPatchedPayloadAction('late', (n) => n + 1)
  expect(payloadOf(made, 'late')).toBe(2)
})

test('a scoped patcher wins in its own stores, and is absent from others', () => {
  const [mine, other] = [makeStore(), makeStore()]
  mine.patching.createPatchedPayloadAction('both', (n) => n + 100)
  mine.patching.createPatchedPayloadAction('mine', (n) => n + 100)
  createPatchedPayloadAction('both', (n) => n + 1)
  expect([payloadOf(mine, 'both'), payloadOf(mine, 'mine')]).toEqual([101, 101])
  expect([payloadOf(other, 'both'), payloadOf(other, 'mine')]).toEqual([2, 1])
})

test("a global patcher reaches another app's slice of that name, and a scoped one does not", () => {
  const addStep = (n, { step }) => n + step
  const remoteCountOf = (action) => {
    const count = (n = 0, { type, payload }) => (type === action.type ? n + payload : n)
    const { store } = makeStore({ reducers: { count } })
    store.dispatch(action)
    return store.getState().count
  }
  const host = createPatchEnhancer()
  expect(remoteCountOf(createPatchedPayloadAction('counter/add', addStep)(1))).toBeNaN()
  expect(remoteCountOf(host.createPatchedPayloadAction('counter/raise', addStep)(1))).toBe(1)
})

test('defining a type again replaces its patcher, and warns once', () => {
  const made = makeStore()
  const first = createPatchedPayloadAction('again', (n) => n + 1)
  createPatchedPayloadAction('again', (n) => n + 10)
  createPatchedPayloadAction('again', (n) => n + 100)
  expect(made.store.dispatch(first(1)).payload).toBe(101)
  expectWarnings(/"again" was defined again/)
})

test('the collector takes a replaced patcher, and leaves the current one', async () => {
  const define = (step) => {
    const patcher = (n) => n + step
    return { creator: createPatchedPayloadAction('kept', patcher), patcher: new WeakRef(patcher) }
  }
  const old = define(1)
  define(10)
  await collect()
  expect(old.patcher.deref()).toBeUndefined()
  expect(makeStore().store.dispatch(old.creator(1)).payload).toBe(11)
  expectWarnings(/defined again/)
})

test('a scoped registry dies with its enhancer', async () => {
  const patcher = ((each) => {
    createPatchEnhancer().createPatchedPayloadAction('scoped', each)
    return new WeakRef(each)
  })((n) => n)
  await collect()
  expect(patcher.deref()).toBeUndefined()
})

describe.each(SET_UPS)('$name', ({ withMiddleware }) => {
  test('one enhancer serves many stores, each with its own state', () => {
    const patching = createPatchEnhancer()
    const stores = [10, 20].map((fee) =>
      makeStore({ patching, withMiddleware, preloadedState: { fee } }),
    )
    for (const { store } of stores) store.dispatch((dispatch) => dispatch(raw()))
    expect(stores.map(({ paid }) => paid())).toEqual([[11], [21]])
  })

  test('also where one store is made while another is', () => {
    const patching = createPatchEnhancer()
    let nested
    const makesStore = (create) => (reducer, state) => {
      nested = makeStore({ patching, withMiddleware, preloadedState: { fee: 20 } })
      return create(reducer, state)
    }
    const middleware = on('pay', ({ type, payload }, next) => next({ type, payload }))
    const outer = makeStore({ patching, withMiddleware, middleware, inner: [makesStore] })
    for (const { store } of [outer, nested]) store.dispatch(raw())
    expect([outer.paid(), nested.paid()]).toEqual([[11], [21]])
  })

  test('an enhancer does not keep its stores alive', async () => {
    const patching = createPatchEnhancer()
    const state = (({ store }) => {
      store.dispatch((dispatch) => dispatch(raw()))
      return new WeakRef(store.getState())
    })(makeStore({ patching, withMiddleware }))
    await collect()
    expect(state.deref()).toBeUndefined()
    expect(patching.patch(raw(), { fee: 1 }).payload.amount).toBe(2)
  })
})

test("a creator and its actions are what the Toolkit's are", () => {
  const [ours, theirs] = [createPatchedPayloadAction('plain', () => {}), createAction('plain')]
  expect(Reflect.ownKeys(ours)).toEqual(Reflect.ownKeys(theirs))
  expect(Object.getOwnPropertyDescriptors(ours(1))).toStrictEqual(
    Object.getOwnPropertyDescriptors(theirs(1)),
  )
})
