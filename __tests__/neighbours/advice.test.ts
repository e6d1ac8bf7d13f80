// The limits that no other file tests: what goes wrong, and then the advice. The docs leave out the rarest.
import { instrument } from '@redux-devtools/instrument'
import {
  configureStore,
  createAsyncThunk,
  createEntityAdapter,
  createNextState,
  createReducer,
  current,
  freeze,
  isAnyOf,
  lruMemoize,
} from '@reduxjs/toolkit'
import { createApi } from '@reduxjs/toolkit/query'
import { setUseStrictShallowCopy } from 'immer'
import { shallowEqual } from 'react-redux'
import { applyMiddleware, combineReducers, compose, legacy_createStore as createStore } from 'redux'
import {
  actionRejected,
  createPatchEnhancer,
  dropAction,
  isDropped,
  rejectAction,
} from 'redux-patch-action-enhancer'
import { REHYDRATE, persistReducer, persistStore } from 'redux-persist'
import createSagaMiddleware from 'redux-saga'
import { put, takeEvery } from 'redux-saga/effects'
import { createStore as createStore4 } from 'redux4'
import { expectWarnings, takeWarnings } from '../support/console'
import {
  NO_CHECKS,
  amounts,
  makeStore,
  on,
  pay,
  raw,
  slices,
  thrownBy,
  tick,
  viaJson,
  withPatcher,
} from '../support/stores'

const withRules = (patchers) => createPatchEnhancer({ patchers })

describe('limits', () => {
  test('a condition, or a base query, stops a request', async () => {
    const requests = []
    const isOpen = (getState) => getState().fee < 10
    const load = createAsyncThunk('load', () => requests.push('thunk'), {
      condition: (_, { getState }) => isOpen(getState),
    })
    const api = createApi({
      baseQuery: (_, { getState }) =>
        isOpen(getState) ? { data: requests.push('query') } : { error: 'closed' },
      endpoints: (build) => ({ save: build.mutation({ query: () => '' }) }),
    })
    const { store } = makeStore({
      withMiddleware: true,
      reducers: { api: api.reducer },
      middleware: api.middleware,
    })
    for (const payload of [10, 1]) {
      store.dispatch({ type: 'fee/set', payload })
      await store.dispatch(load())
      await store.dispatch(api.endpoints.save.initiate())
    }
    expect(requests).toEqual(['thunk', 'query'])
  })

  test("the store has a thunk's patched result", async () => {
    const load = createAsyncThunk('load', () => 1)
    const { store } = makeStore({
      patching: withRules((builder) =>
        builder.addCase(load.fulfilled, (action) => void action.payload++),
      ),
      reducers: { loaded: (n = 0, action) => (load.fulfilled.match(action) ? action.payload : n) },
    })
    expect([await store.dispatch(load()).unwrap(), store.getState().loaded]).toEqual([1, 2])
  })

  test('an action that is rebuilt with its creator is patched, whatever mark it came with', () => {
    const { store, paid } = makeStore()
    const forged = { ...raw(), meta: { patched: 'pay' } }
    const changed = { ...viaJson(store.dispatch(raw())), payload: { amount: 2 } }
    for (const action of [forged, pay(forged.payload), changed, pay(changed.payload)])
      store.dispatch(action)
    expect(paid()).toEqual([11, 1, 11, 2, 12])
  })

  test.each([
    ['next', 2],
    ['dispatch', 12],
  ])('a changed copy of an earlier action, sent by %s', (way, amount) => {
    const middleware = on('go', (_action, next, { dispatch }) =>
      ({ next, dispatch })[way]({ ...earlier, ...raw(2) }),
    )
    const { store, paid } = makeStore({ withMiddleware: true, middleware })
    const earlier = store.dispatch(raw())
    store.dispatch({ type: 'go' })
    expect(paid()).toEqual([11, amount])
  })

  test.each([
    ['note', false],
    [{ note: '' }, true],
  ])('an adapter that gets .patch with a meta of %p', (meta, storesPayload) => {
    const adapter = createEntityAdapter()
    const action = createPatchEnhancer().patch(
      { type: 'pay', payload: { id: 'a', amount: 1 }, meta },
      { fee: 10 },
    )
    const { ids } = adapter.addOne(adapter.getInitialState(), action)
    expect(ids.includes('a')).toBe(storesPayload)
    expectWarnings(...(storesPayload ? [] : [/entity passed to the `selectId`/]))
  })

  test.each([
    ['the same object', false, (action) => action, [1, 1]],
    ['a new object', false, (action) => ({ ...action }), [1, 2]],
    ['.middleware', true, (action) => action, [1, 2]],
  ])(
    'with the DevTools, an action from before its patcher: %s',
    (_, withMiddleware, remake, expected) => {
      const action = { type: 'late', payload: 1 }
      const { store, patching } = makeStore({
        withMiddleware,
        inner: [instrument()],
        reducers: {
          late: (list = [], { type, payload }) => (type === 'late' ? [...list, payload] : list),
        },
        middleware: on('go', (_action, _next, { dispatch }) => dispatch(remake(action))),
      })
      store.dispatch({ type: 'go' })
      patching.createPatchedPayloadAction('late', (n) => n + 1)
      store.dispatch({ type: 'go' })
      expect(store.getState().late).toEqual(expected)
      if (expected[1] === 2 && !withMiddleware) expectWarnings(/only at the reducer/)
    },
  )

  test('store.replaceReducer puts back the guard that an inner enhancer dropped', () => {
    const dropsGuard = (create) => (reducer) => {
      const store = create(reducer)
      store.replaceReducer(combineReducers(slices))
      return store
    }
    const { store, paid } = makeStore({
      inner: [dropsGuard],
      middleware: on('go', (_action, next) => next(raw())),
    })
    store.dispatch({ type: 'go' })
    store.replaceReducer(combineReducers(slices))
    store.dispatch({ type: 'go' })
    expect(paid()).toEqual([1, 11])
    expectWarnings(/only at the reducer/)
  })

  test.each([
    ['import', 21],
    [{ from: 'import' }, 11],
  ])('a kept action with the meta %p, retried after a reducer counted the try', (meta, amount) => {
    const queue = createReducer([], (builder) =>
      builder
        .addCase(pay, (kept, action) => void kept.push(action))
        .addCase('try', ([first]) => void (first.tries = 1)),
    )
    const patching = createPatchEnhancer()
    const store = createStore(combineReducers({ ...slices, queue }), patching)
    store.dispatch({ ...raw(), meta })
    store.dispatch({ type: 'try' })
    store.dispatch(store.getState().queue[0])
    expect(store.getState().paid).toEqual([11, amount])
  })

  test('an action that another tab has patched cannot be rejected', () => {
    const here = makeStore({ patching: withRules((builder) => builder.addCase(pay, rejectAction)) })
    for (const action of [raw(), viaJson(makeStore().store.dispatch(raw(2)))])
      here.store.dispatch(action)
    expect(here.paid()).toEqual([12])
  })

  test.each([rejectAction, dropAction])('%p gives no promise, but can be awaited', async (veto) => {
    const middleware = () => (next) => (action) => Promise.resolve(next(action))
    const { store } = withPatcher((n) => n || veto(), { middleware })
    const [accepted, vetoed] = [1, 0].map((payload) => store.dispatch({ type: 'test', payload }))
    expect(['then' in accepted, 'then' in vetoed]).toEqual([true, false])
    expect(isDropped(await vetoed)).toBe(veto === dropAction)
  })

  test.each([
    ['a rule', (action, { fee }) => (action.payload === fee ? dropAction() : action), 20],
    ['the reducer', (action) => action, 10],
  ])('behind a debounce, where %s tests for no change', (_, rule, fee) => {
    let flush
    const middleware = on('fee/set', (action, next) => void (flush = () => next(action)))
    const patching = withRules((builder) => builder.addCase('fee/set', rule))
    const { store } = makeStore({ patching, middleware })
    for (const payload of [20, 10]) store.dispatch({ type: 'fee/set', payload })
    flush()
    expect(store.getState().fee).toBe(fee)
  })

  test('a type that is no string is never patched', () => {
    const patching = withRules((builder) => builder.addMatcher(() => true, rejectAction))
    const { dispatch } = createStore4(() => null, patching as any)
    const types = [Symbol.for('a'), 1, 'a'].map((type) => dispatch({ type }).type)
    expect(types).toEqual([Symbol.for('a'), 1, '@@patch/rejected'])
  })

  test.each([
    ['a reason', (node) => rejectAction(node)],
    ['current', (node) => rejectAction(current(node))],
  ])('a draft that was made cyclic overflows in %s, and its id does not', (_, reject) => {
    const send = (end) =>
      withPatcher((node) => (node.children.push({ parent: node }), end(node))).send({
        id: 1,
        children: [],
      })
    expect(thrownBy(() => send(reject)).message).toMatch('call stack')
    expect(send(({ id }) => rejectAction(id)).payload.reason).toBe(1)
  })

  test("a list in the app's draft of frozen data stays frozen, and a copy of it can be sorted", () => {
    let list
    createNextState(freeze({ list: [2, 1] }, true), (draft) => {
      ;({ list } = withPatcher(() => {}).send(draft).payload)
    })
    expect(() => list.sort()).toThrow('read only')
    expect([...list].sort()).toEqual([1, 2])
  })

  test.each([true, false])(
    'after a rejected put, sagas run on with .middleware: %s',
    (withMiddleware) => {
      const sagas = createSagaMiddleware()
      const patching = withRules((builder) => builder.addCase(pay, () => rejectAction()))
      const { store } = makeStore({ patching, withMiddleware, middleware: sagas })
      const root = sagas.run(function* () {
        yield takeEvery('go', function* () {
          yield put(raw())
        })
      })
      store.dispatch({ type: 'go' })
      expect(root.isRunning()).toBe(withMiddleware)
      expect(/Rejected after middleware/.test(takeWarnings().join())).toBe(!withMiddleware)
    },
  )

  test("the app's own meta.patched is overwritten, and another name is kept", () => {
    const { meta } = makeStore().store.dispatch({ ...raw(), meta: { patched: true, mended: true } })
    expect(meta).toEqual({ patched: 'pay', mended: true })
  })
})

describe('what development cannot see', () => {
  test('a store without the enhancer', () => {
    const store = configureStore({ reducer: slices })
    store.dispatch(pay({ amount: 1 }))
    expect(store.getState().paid).toEqual([1])
  })

  test.each([
    ['a thunk creator', () => () => {}],
    ['an uncalled isAnyOf', isAnyOf],
    ['a creator of other fields', (id) => ({ type: 'add', id })],
  ])('%s as a matcher', (_, matcher) => {
    const { patch } = withRules((builder) => builder.addMatcher(matcher, () => rejectAction()))
    expect(patch({ type: 'other' }, {}).type).toBe('@@patch/rejected')
  })

  test('a test with a toString never matches, until it is wrapped', () => {
    const test = Object.assign(({ type }) => type === 'a', { toString: () => 'is a' })
    const types = [test, (action) => test(action)].map((matcher) => {
      const { patch } = withRules((builder) => builder.addMatcher(matcher, () => rejectAction()))
      return patch({ type: 'a' }, {}).type
    })
    expect(types).toEqual(['a', '@@patch/rejected'])
  })

  test('a payload patcher that returns an action', () => {
    expect(withPatcher(() => raw()).send().payload).toEqual(raw())
  })

  test.each([true, false])(
    'the enhancer is added by .concat, with serializableCheck: %s',
    (isOn) => {
      const seen = []
      const logger = on('pay', (action, next) => (seen.push(action), next(action)))
      const store = configureStore({
        reducer: slices,
        middleware: (getDefault) =>
          getDefault({ serializableCheck: isOn && { warnAfter: Infinity } }).concat(logger),
        enhancers: (getDefault) => getDefault().concat(createPatchEnhancer()),
      })
      store.dispatch(raw())
      expect([amounts(seen), store.getState().paid]).toEqual([[1], [11]])
      expectWarnings(...(isOn ? [/sits inside the middleware/] : []))
    },
  )

  test('middleware outside the enhancer that reads no state', () => {
    const seen = []
    const logger = applyMiddleware(on('pay', (action, next) => (seen.push(action), next(action))))
    for (const enhancers of [
      [logger, createPatchEnhancer()],
      [createPatchEnhancer(), logger],
    ]) {
      createStore(combineReducers(slices), compose(...enhancers)).dispatch(raw())
    }
    expect(amounts(seen)).toEqual([1, 11])
  })
})

describe('other libraries', () => {
  test.each([
    [REHYDRATE, undefined],
    ['other', '[11]'],
  ])('redux-persist, where %s is rejected', async (type, expected) => {
    let saved
    const storage = { getItem: async () => saved, setItem: async (_key, text) => (saved = text) }
    const { store } = makeStore({
      withMiddleware: true,
      patching: withRules((builder) => builder.addCase(type, () => rejectAction())),
      wrapReducer: (reducer) => persistReducer({ key: 'root', storage, timeout: 0 }, reducer),
      checks: NO_CHECKS,
    })
    const persistor = persistStore(store)
    await tick()
    store.dispatch(raw())
    await persistor.flush()
    expect(saved && JSON.parse(saved).paid).toBe(expected)
  })

  test('RTK Query: a rule on matchFulfilled gets upsertQueryData, but not upsertQueryEntries', async () => {
    const api = createApi({
      baseQuery: () => ({ data: 1 }),
      endpoints: (build) => ({ price: build.query({ query: String }) }),
    })
    const { price } = api.endpoints
    const { store } = makeStore({
      withMiddleware: true,
      patching: withRules((builder) =>
        builder.addMatcher(price.matchFulfilled, (action) => void (action.payload += 100)),
      ),
      reducers: { api: api.reducer },
      middleware: api.middleware,
      checks: NO_CHECKS,
    })
    await store.dispatch(api.util.upsertQueryData('price', 'a', 101))
    store.dispatch(api.util.upsertQueryEntries([{ endpointName: 'price', arg: 'b', value: 101 }]))
    expect(['a', 'b'].map((arg) => price.select(arg)(store.getState()).data)).toEqual([201, 101])
    store.dispatch(api.util.resetApiState())
  })
})

test("beside a meta that is no object, a reducer's spread loses the mark, and the action keeps it", () => {
  const { store, reduced, paid } = makeStore()
  store.dispatch({ ...raw(), meta: 'note' })
  store.dispatch({ ...raw(), meta: {} })
  for (const action of [{ ...reduced[0] }, reduced[0], { ...reduced[1] }]) store.dispatch(action)
  expect(paid().slice(2)).toEqual([21, 11, 11])
})

test("an app's type that ends like one of RTK Query's needs a case", () => {
  const type = 'search/queries/removeQueryResult'
  const sign = (action) => void action.payload++
  const payloads = [
    (builder) => builder.addMatcher(() => true, sign),
    (builder) => builder.addCase(type, sign),
  ].map((rules) => withRules(rules).patch({ type, payload: 1 }, {}).payload)
  expect(payloads).toEqual([1, 2])
})

test('a payload is removed on purpose, with no warning', () => {
  const { send } = withPatcher((action) => ({ ...action, payload: undefined }), { whole: true })
  expect(send({ n: 1 })).toEqual({ type: 'test', meta: { patched: 'test' } })
})

test("the app's setUseStrictShallowCopy reaches its own edits, but no patcher", () => {
  const make = () => Object.defineProperty({ qty: 1 }, 'hidden', { value: true })
  const edit = (order) => void order.qty++
  setUseStrictShallowCopy(true)
  const results = [createNextState(make(), edit), withPatcher(edit).send(make()).payload]
  setUseStrictShallowCopy(false)
  expect(results.map(({ qty, hidden }) => [qty, hidden])).toEqual([
    [2, true],
    [2, undefined],
  ])
})

test('where a thunk returned false, dispatch gives a rejection, which is truthy', () => {
  const { store, patching } = makeStore()
  const moveItem = patching.createPatchedPayloadAction('move', ({ id, to }) =>
    to < 0 ? dropAction() : { id, to },
  )
  const move = (id, to) => moveItem({ id, to })
  const results = [1, -1].map((to) => store.dispatch(move('tea', to)))
  expect(results.map(Boolean)).toEqual([true, true])
  expect(results.map((result) => !actionRejected.match(result))).toEqual([true, false])
})

describe('errors that troubleshooting quotes', () => {
  test.each([true, false])('a memoizer keeps its argument, with draft: %s', (draft) => {
    const total = lruMemoize(({ amount }) => amount + 10, shallowEqual)
    const { send } = withPatcher((line) => ({ amount: total(line) }), { draft })
    expect(send({ amount: 1 }).payload.amount).toBe(11)
    if (draft) expect(() => send({ amount: 2 })).toThrow(/on a proxy that has been revoked/)
    else expect(send({ amount: 2 }).payload.amount).toBe(12)
  })

  test('a field is set on a meta that is missing', () => {
    const send = (patcher) => withPatcher(patcher, { whole: true }).send(1)
    expect(() => send((action) => void (action.meta.by = 'ann'))).toThrow(
      'Cannot set properties of undefined',
    )
    expect(send((action) => void (action.meta = { ...action.meta, by: 'ann' })).meta.by).toBe('ann')
  })
})
