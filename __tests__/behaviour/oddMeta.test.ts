// Where `meta` is no plain object, the mark is a key of the action itself.
import {
  configureStore,
  createEntityAdapter,
  createReducer,
  createSlice,
  isFluxStandardAction,
} from '@reduxjs/toolkit'
import { createPatchActionMiddleware } from 'redux-patch-action-enhancer'
import { expectWarnings } from '../support/console'
import {
  NO_CHECKS,
  SET_UPS,
  addFee,
  makeStore,
  on,
  raw,
  slices,
  tick,
  viaJson,
} from '../support/stores'

const adapter = createEntityAdapter()
const rows = createSlice({
  name: 'rows',
  initialState: adapter.getInitialState(),
  reducers: { add: { prepare: (payload, meta) => ({ payload, meta }), reducer: adapter.addOne } },
})

describe.each(SET_UPS)('$name', ({ withMiddleware }) => {
  test.each([['import'], [0], [null], [[1]], [new Date(0)]])(
    'an entity adapter stores the payload beside a meta of %p',
    (meta) => {
      const reducers = { rows: rows.reducer }
      const { store, patching } = makeStore({ withMiddleware, reducers, checks: NO_CHECKS })
      patching.createPatchedPayloadAction(rows.actions.add, addFee)
      store.dispatch(rows.actions.add({ id: 'a', amount: 1 }, meta))
      store.dispatch(
        viaJson(patching.patch(rows.actions.add({ id: 'b', amount: 2 }, meta), { fee: 10 })),
      )
      expect(store.getState().rows.entities).toEqual({
        a: { id: 'a', amount: 11 },
        b: { id: 'b', amount: 12 },
      })
    },
  )

  test('so it does for an action that is patched only at the reducer', () => {
    const middleware = on('go', (_action, next) => next({ ...raw(), meta: 'import' }))
    const { store, reduced } = makeStore({ withMiddleware, middleware })
    store.dispatch({ type: 'go' })
    expect([isFluxStandardAction(reduced[0]), reduced[0].payload.amount]).toEqual([true, 11])
    expectWarnings(/only at the reducer/)
  })

  test('the mark survives copies on the way down', async () => {
    const middleware = on('pay', (action, next) => setTimeout(next, 0, { ...action }))
    const { store, paid } = makeStore({ withMiddleware, middleware })
    store.dispatch({ ...raw(), meta: 'import' })
    await tick()
    expect(paid()).toEqual([11])
  })

  test('an action that was frozen in the state can be dispatched again', () => {
    const queue = createReducer([], (builder) =>
      builder.addCase('pay', (list, action) => void list.push(action)),
    )
    const { store, paid } = makeStore({ withMiddleware, reducers: { queue } })
    store.dispatch({ ...raw(), meta: 'import' })
    store.dispatch(store.getState().queue[0])
    expect(paid()).toEqual([11, 11])
  })

  test('a reducer can read the mark, and queue the action', () => {
    const queue = (list = [], action) => (action.type === 'pay' ? [...list, action] : list)
    const { store, paid } = makeStore({ withMiddleware, reducers: { queue } })
    store.dispatch({ ...raw(), meta: 'import' })
    store.dispatch(store.getState().queue[0])
    store.dispatch(viaJson(store.getState().queue[1]))

    expect(paid()).toEqual([11, 11, 11])
    for (const queued of store.getState().queue) {
      expect([queued.patched, Object.keys(queued)]).toEqual(['pay', ['type', 'payload', 'meta']])
      expect(viaJson(queued)).toEqual({ ...raw(11), meta: 'import', patched: 'pay' })
    }
  })
})

test('the middleware alone cannot hide it from reducers, and says so', () => {
  const store = configureStore({
    reducer: slices,
    middleware: (getDefault) => getDefault().concat(createPatchActionMiddleware()),
  })
  store.dispatch({ ...raw(), meta: {} })
  expectWarnings()
  store.dispatch({ ...raw(), meta: 'import' })
  expectWarnings(/`meta` of "pay".*entity adapter.*Make `meta` an object/)
})
