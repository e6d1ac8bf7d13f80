// A gate and a token beside real libraries, as rules for every dispatch and as middleware by hand.
// The user logs out while something is on its way.
import { createOffline, offline } from '@redux-offline/redux-offline'
import defaults from '@redux-offline/redux-offline/lib/defaults'
import { combineReducers, createListenerMiddleware } from '@reduxjs/toolkit'
import { createApi } from '@reduxjs/toolkit/query'
import { persistReducer, persistStore } from 'redux-persist'
import createSagaMiddleware from 'redux-saga'
import { delay, put, takeEvery } from 'redux-saga/effects'
import undoable, { ActionCreators } from 'redux-undo'
import { HEADS, startTwin } from '../support/twins'

beforeEach(() => jest.useFakeTimers({ now: 0 }))
afterEach(() => jest.useRealTimers())

const isGated = ({ type }) => /^(note\/|@@redux-undo\/REDO)/.test(type)
const isStamped = ({ type }) => /^(note\/|api\/execute)/.test(type)
const LOGIC = [
  [
    ({ type }) => !type.startsWith('api/'),
    (action, { user }) => (user || !isGated(action) ? action : null),
  ],
  [
    isStamped,
    (action, { user }) => ({
      ...action,
      meta: { ...action.meta, by: [action.meta?.by, user].join('') },
    }),
  ],
]

const user = (name = 'ann', action) => (action.type === 'user' ? action.payload : name)
const notes = (list = [], { type, meta }) =>
  type.startsWith('note/') ? [...list, `${type} ${meta?.by}`] : list
const reducer = combineReducers({ user, notes })

const add = { type: 'note/add' }
const logOut = { type: 'user', payload: null }
const logIn = { type: 'user', payload: 'bo' }
const wait = (ms) => new Promise((resolve) => setTimeout(resolve, ms))
/** A number among the moves is a time to wait. What each library starts takes 10 ms. */
const TWO_TRIES = [add, logOut, 15, logIn, add, 15]

const OFFLINE = {
  ...defaults,
  persist: undefined,
  detectNetwork: (report) => report({ online: true }),
  effect: () => wait(10),
}
const save = { ...add, meta: { offline: { effect: {}, commit: { type: 'note/saved' } } } }
const OFFLINE_MOVES = [save, logOut, 50, save, logIn, save, 50]

// Each gives the store's parts, the moves, and the notes that the state must end with.
const APPS = {
  "redux-offline's enhancer, which commits after the log-out": () => ({
    inner: [offline(OFFLINE)],
    moves: OFFLINE_MOVES,
    ends: ['add ann', 'saved undefined', 'add bo', 'saved undefined'],
  }),
  "redux-offline's middleware, whose commit meets the gate"() {
    const { enhanceReducer, enhanceStore, middleware } = createOffline(OFFLINE)
    return {
      reducer: enhanceReducer(reducer),
      middleware: [middleware],
      outer: [enhanceStore],
      moves: OFFLINE_MOVES,
      ends: ['add ann', 'add bo', 'saved bo', 'saved bo'],
    }
  },
  'redux-persist, which restores after the log-out'() {
    const saved = JSON.stringify({ notes: '["note/old ann"]' })
    const storage = { getItem: () => wait(10).then(() => saved), setItem: () => wait(1) }
    return {
      reducer: persistReducer({ key: 'root', storage, timeout: 0 }, reducer),
      begin: persistStore,
      moves: [logOut, add, 15, logIn, add, 15],
      ends: ['old ann', 'add bo'],
    }
  },
  'a saga'() {
    const saga = createSagaMiddleware()
    function* save(action) {
      yield delay(10)
      yield put({ ...action, type: 'note/saved' })
    }
    function* root() {
      yield takeEvery('note/add', save)
    }
    return {
      middleware: [saga],
      begin: () => saga.run(root),
      ends: ['add ann', 'add bo', 'saved bobo'],
    }
  },
  'a listener'() {
    const listener = createListenerMiddleware()
    listener.startListening({
      type: 'note/add',
      effect: (action, api) => wait(10).then(() => api.dispatch({ ...action, type: 'note/saved' })),
    })
    return { middleware: [listener.middleware], ends: ['add ann', 'add bo', 'saved bobo'] }
  },
  'redux-undo': () => ({
    reducer: combineReducers({ user, notes: undoable(notes) }),
    moves: [add, add, ActionCreators.undo(), logOut, ActionCreators.redo(), logIn, add],
    ends: ['add ann', 'add bo'],
  }),
  'RTK Query, whose answer comes after the log-out'() {
    const api = createApi({
      baseQuery: () => wait(10).then(() => ({ data: 'ok' })),
      endpoints: (build) => ({
        save: build.mutation({
          query: () => '',
          async onQueryStarted(_, { dispatch, queryFulfilled }) {
            dispatch(add)
            await queryFulfilled
            dispatch({ type: 'note/saved' })
          },
        }),
      }),
    })
    const save = () => api.endpoints.save.initiate()
    return {
      reducer: combineReducers({ user, notes, api: api.reducer }),
      middleware: [api.middleware],
      moves: [save(), 1, logOut, 15, logIn, save(), 15],
      ends: ['add ann', 'add bo', 'saved bo'],
    }
  },
  'a debounce, which passes its action on after the log-out'() {
    let timer
    const debounce = () => (next) => (action) => {
      if (action.type !== 'note/add') return next(action)
      clearTimeout(timer)
      timer = setTimeout(next, 10, action)
    }
    return { middleware: [debounce], moves: [add, ...TWO_TRIES], ends: ['add ann', 'add bo'] }
  },
}

async function play(head, makeApp) {
  jest.setSystemTime(0)
  const { begin, moves = TWO_TRIES, ends, ...parts } = makeApp()
  const { store, seen } = startTwin(head, { reducer, ...parts })
  begin?.(store)
  for (const move of moves) {
    if (typeof move === 'number') await jest.advanceTimersByTimeAsync(move)
    else store.dispatch(move)
  }
  const state = store.getState()
  expect(state.notes.present ?? state.notes).toEqual(ends.map((note) => `note/${note}`))
  // The Toolkit's ids are random.
  const ids = []
  const numberOf = (id) => (ids.includes(id) ? ids.indexOf(id) : ids.push(id) - 1)
  return JSON.parse(JSON.stringify(seen).replace(/"[\w-]{21}"/g, (id) => `"id ${numberOf(id)}"`))
}

describe.each([true, false])('draft: %p', (draft) => {
  test.each(Object.entries(APPS))(
    '%s: everything after the rules sees the same',
    async (_, app) => {
      const byHand = await play(HEADS.byHand(LOGIC), app)
      expect(await play(HEADS.asRules(LOGIC, draft), app)).toEqual(byHand)
    },
  )
})

describe('the two differences', () => {
  const stampAll = [[Boolean, (action) => ({ ...action, meta: { by: 'ann' } })]]
  const reducedBy = (action) =>
    [HEADS.byHand, HEADS.asRules].map((makeHead) => {
      const { store, seen } = startTwin(makeHead(stampAll), { reducer })
      store.dispatch(action)
      return seen.find(([who]) => who === 'reducer')[1]
    })

  test("matchers skip the Toolkit's internal actions", () => {
    const metas = reducedBy({ type: '__rtkq/focused' }).map(({ meta }) => meta)
    expect(metas).toEqual([{ by: 'ann' }, undefined])
  })

  test("redux-saga's hidden flag is kept, which a spread loses", () => {
    const FLAG = '@@redux-saga/SAGA_ACTION'
    const flagged = Object.defineProperty({ ...add }, FLAG, { value: true })
    expect(reducedBy(flagged).map((action) => action[FLAG])).toEqual([undefined, true])
  })
})
