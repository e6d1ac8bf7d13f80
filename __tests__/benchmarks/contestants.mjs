// The stores that the benchmark times. Each gives `{ store, step }`, where `step(i)` dispatches once.
// It may add `prepare(count)`, which makes the data for that many steps, and is not timed.
import {
  combineReducers,
  configureStore,
  createAction,
  createSlice,
  legacy_createStore,
} from '@reduxjs/toolkit'
import { Immer, freeze, produce } from 'immer'
import { createLogic, createLogicMiddleware } from 'redux-logic'
import {
  createPatchEnhancer,
  createPatchedPayloadAction,
  rejectAction,
} from 'redux-patch-action-enhancer'

const TYPE = 'cart/add'
const add = createAction(TYPE)
const line = (i) => ({ id: 'tea', qty: i % 10 })
const rows = (length) => Array.from({ length }, (_, id) => ({ id }))
const nestedRows = (length) =>
  Array.from({ length }, (_, id) => ({ id, tags: ['new'], price: { net: id } }))

const returning = (payload, state) => ({
  ...payload,
  qty: Math.min(payload.qty, state.stock[payload.id]),
})
const mutating = (payload, state) => {
  payload.qty = Math.min(payload.qty, state.stock[payload.id])
}

function shop({ middleware, enhancer, stateRows = 0, catalog, send = (i) => add(line(i)) } = {}) {
  const cart = createSlice({
    name: 'cart',
    initialState: { units: 0 },
    reducers: {},
    extraReducers: (builder) => {
      builder.addCase(TYPE, (state, { payload }) => {
        state.units += payload.qty
      })
    },
  })
  const stock = createSlice({ name: 'stock', initialState: { tea: 5 }, reducers: {} })
  const table = createSlice({ name: 'table', initialState: rows(stateRows), reducers: {} })
  const store = configureStore({
    reducer: {
      cart: cart.reducer,
      stock: stock.reducer,
      table: table.reducer,
      // A plain reducer, so that nothing freezes it.
      ...(catalog && { catalog: () => catalog }),
    },
    // The Toolkit's development checks walk the whole state, which would hide our own cost.
    middleware: (getDefault) =>
      getDefault({ immutableCheck: false, serializableCheck: false }).prepend(middleware ?? []),
    enhancers: (getDefault) => getDefault().prepend(enhancer ?? []),
  })
  return { store, step: (i) => store.dispatch(send(i)) }
}

function byHand(patch) {
  const patchers = new Map([[TYPE, patch]])
  return (api) => (next) => (action) => {
    const patcher = patchers.get(action.type)
    return next(patcher ? { ...action, payload: patcher(action.payload, api.getState()) } : action)
  }
}

function enhanced(patcher, { draft, type = TYPE, others = 0, matchers = 0, both, ...rest } = {}) {
  createPatchedPayloadAction(type, patcher, { draft })
  for (let i = 0; i < others; i++) createPatchedPayloadAction(`other/${i}`, mutating)
  const enhancer = createPatchEnhancer({
    patchers: (builder) => {
      for (let i = 0; i < matchers; i++)
        builder.addMatcher(createAction(`other/${i}`).match, () => {})
    },
  })
  return shop({ enhancer, middleware: both && enhancer.middleware, ...rest })
}

function withTable(table) {
  return enhanced(mutating, { send: (i) => add({ id: 'tea', qty: i % 10, table }) })
}

const fromThunk = (i) => (dispatch) => dispatch(add(line(i)))
const unhandled = (i) => ({ type: 'nobody/listens', payload: i })

export const contestants = {
  plain: () => shop(),
  noPatcher: () => enhanced(mutating, { type: 'cart/other' }),
  plainUnhandled: () => shop({ send: unhandled }),
  noPatcherUnhandled: () => enhanced(mutating, { send: unhandled }),
  byHand: () => shop({ middleware: byHand(returning) }),
  byHandProduce: () =>
    shop({ middleware: byHand((payload, state) => produce(payload, (d) => mutating(d, state))) }),
  thunk: () =>
    shop({ send: (i) => (dispatch, getState) => dispatch(add(returning(line(i), getState()))) }),
  logic: () => {
    const transform = ({ getState, action }, next) =>
      next({ ...action, payload: returning(action.payload, getState()) })
    return shop({ middleware: createLogicMiddleware([createLogic({ type: TYPE, transform })]) })
  },
  noDraft: () => enhanced(returning, { draft: false }),
  noDraftFromThunk: () => enhanced(returning, { draft: false, send: fromThunk }),
  noDraftBoth: () => enhanced(returning, { draft: false, both: true }),
  returningDraft: () => enhanced(returning),
  mutating: () => enhanced(mutating),
  manyPatchers: () => enhanced(mutating, { others: 9999 }),
  manyMatchers: () => enhanced(mutating, { matchers: 100 }),
  smallPayload: () => withTable(rows(100)),
  largePayload: () => withTable(rows(100_000)),
  frozenSmall: () => withTable(freeze(rows(20), true)),
  frozenLarge: () => withTable(freeze(rows(20_000), true)),
  looseSmall: () => withTable(rows(20)),
  looseLarge: () => withTable(rows(20_000)),
  smallState: () => enhanced(mutating, { stateRows: 100, send: fromThunk }),
  largeState: () => enhanced(mutating, { stateRows: 100_000, send: fromThunk }),
}

/** A gate that lets the action by. */
const isEdit = ({ type }) => type.startsWith('cart/')
const isOpen = (state) => state.stock.tea > 0
contestants.gateByHand = () =>
  shop({
    middleware: (api) => (next) => (action) =>
      isEdit(action) && !isOpen(api.getState()) ? undefined : next(action),
  })
contestants.gate = () => {
  const gate = (action, state) => (isOpen(state) ? action : rejectAction())
  const enhancer = createPatchEnhancer({
    patchers: (builder) => builder.addMatcher(isEdit, gate, { draft: false, everyDispatch: true }),
  })
  return shop({ enhancer, middleware: enhancer.middleware })
}

/** A raw action, read by each of 50 slices, as in a test of reducers. */
function throughSlices(creator) {
  const counter = (name) =>
    createSlice({
      name,
      initialState: 0,
      reducers: {},
      extraReducers: (builder) =>
        builder.addCase(`${name}/add`, (n, { payload }) => n + payload.qty),
    }).reducer
  const names = ['cart', ...Array.from({ length: 49 }, (_, i) => `other${i}`)]
  const reducer = combineReducers(Object.fromEntries(names.map((name) => [name, counter(name)])))
  const store = legacy_createStore(reducer)
  return { store, step: (i) => store.dispatch(creator(line(i))) }
}
contestants.ourCreator = () => throughSlices(createPatchedPayloadAction(TYPE, mutating))
contestants.toolkitCreator = () => throughSlices(add)

/** Patchers that only refer to state which is not frozen. */
const referring = {
  refers: (payload, state) => ({ ...returning(payload, state), catalog: state.catalog }),
  reason: (_payload, { catalog }) => rejectAction({ catalog }),
}
for (const [name, patcher] of Object.entries(referring)) {
  contestants[`${name}Small`] = () => enhanced(patcher, { catalog: rows(20) })
  contestants[`${name}Large`] = () => enhanced(patcher, { catalog: rows(20_000) })
}

/** A patcher that assigns such state below the top of its draft, where immer searches it. */
function assigning(length) {
  const patcher = (payload, state) => {
    mutating(payload, state)
    payload.note.catalog = state.catalog
  }
  return enhanced(patcher, { catalog: rows(length), send: (i) => add({ ...line(i), note: {} }) })
}
contestants.assignsSmall = () => assigning(20)
contestants.assignsLarge = () => assigning(20_000)

/** The app dispatches its own draft of unfrozen data, which we search. */
function sendingDraft(length) {
  const { store } = enhanced(mutating)
  const [immer, table] = [new Immer({ autoFreeze: false }), rows(length)]
  const send = (draft) => void store.dispatch(add(draft))
  return { store, step: (i) => immer.produce({ ...line(i), table }, send) }
}
contestants.appDraftSmall = () => sendingDraft(20)
contestants.appDraftLarge = () => sendingDraft(20_000)

/** A patcher that returns fresh data, which we search unless drafts are off. */
const returningRows = (payload, state) => ({
  ...returning(payload, state),
  table: nestedRows(200_000),
})
contestants.returnsRows = () => enhanced(returningRows)
contestants.returnsRowsNoDraft = () => enhanced(returningRows, { draft: false })

/** Patchers that read 2,000 rows: on our draft, on immer's by hand, and on none. */
const reading = {
  map: (table) => table.map((row) => ({ ...row, id: row.id + 1 })),
  filter: (table) => table.filter((row) => row.id % 2),
}
for (const [name, read] of Object.entries(reading)) {
  const patcher = (payload, state) => ({ ...returning(payload, state), table: read(payload.table) })
  const sending = (table = rows(2000)) => ({ send: (i) => add({ ...line(i), table }) })
  contestants[`${name}Draft`] = () => enhanced(patcher, sending())
  contestants[`${name}NoDraft`] = () => enhanced(patcher, { draft: false, ...sending() })
  contestants[`${name}ByHand`] = () => {
    const immer = new Immer({ autoFreeze: false })
    const patch = (payload, state) => immer.produce(payload, (draft) => patcher(draft, state))
    return shop({ middleware: byHand(patch), ...sending() })
  }
}

/** A slice stores a fresh response of 20,000 rows, and who asked for it. */
function responding({ rule, meta }) {
  const cart = createSlice({
    name: 'cart',
    initialState: {},
    reducers: { loaded: (_, action) => ({ rows: action.payload.rows, by: action.meta?.by }) },
  })
  const { loaded } = cart.actions
  const patchers = (builder) => rule && builder.addCase(loaded, rule)
  const store = configureStore({
    reducer: { cart: cart.reducer, user: () => 'ann' },
    middleware: () => [],
    enhancers: (getDefault) => getDefault().prepend(createPatchEnhancer({ patchers })),
  })
  const response = () => ({ ...loaded({ rows: nestedRows(20_000) }), meta })
  let responses
  return {
    store,
    prepare: (count) => (responses = Array.from({ length: count }, response)),
    step: (i) => store.dispatch(responses[i]),
  }
}
Object.assign(contestants, {
  response: () => responding({}),
  responseRead: () => responding({ rule: (action, { user }) => (user ? action : rejectAction()) }),
  responseCounted: () =>
    responding({ rule: (action) => (action.payload.rows.length ? action : rejectAction()) }),
  responseWithMeta: () => responding({ meta: { by: 'ann' } }),
  responseSigned: () =>
    responding({ rule: (action, { user }) => void (action.meta = { by: user }) }),
})
