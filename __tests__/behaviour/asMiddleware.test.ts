// Generated apps, in which rules for every dispatch must do what middleware by hand does.
import fc from 'fast-check'
import { createPatchEnhancer, isDropped } from 'redux-patch-action-enhancer'
import { takeWarnings } from '../support/console'
import { makeStore, raw, viaJson } from '../support/stores'
import { HEADS, startTwin } from '../support/twins'

const isEdit = ({ type }) => type.startsWith('edit/')

/** Each run of the last two shows in the result. */
const LOGIC = {
  gate: [isEdit, (action, { user }) => (user ? action : null)],
  limit: [({ type }) => type === 'edit/add', (action, { total }) => (total % 4 ? action : null)],
  token: [isEdit, (action, { user }) => ({ ...action, meta: { ...action.meta, user } })],
  newMeta: [isEdit, (action) => ({ ...action, meta: { hops: (action.meta?.hops ?? 0) + 1 } })],
  fee: [isEdit, (action, { total }) => ({ ...action, payload: action.payload + total })],
}

const answerTo = ({ payload }) => ({ type: 'edit/done', payload })
const twinOf = ({ type, payload }) => ({ type, payload: payload + 1 })

/** What a middleware does with an edit. `later` defers, and `dispatch` ends after a few calls. */
const MIDDLEWARE = {
  copies: ({ action, next }) => next({ ...action }),
  'copies through JSON': ({ action, next }) => next(viaJson(action)),
  amends: ({ action, next }) => next({ ...action, payload: action.payload * 2 }),
  rebuilds: ({ action: { type, payload }, next }) => next({ type, payload }),
  defers: ({ action, next, later }) => later(() => next(action)),
  'defers a copy': ({ action, next, later }) => later(() => next({ ...action, payload: 1 })),
  'passes twice': ({ action, next }) => (next(action), next(action)),
  swallows: () => 'swallowed',
  'retries before': ({ action, next, dispatch }) => (dispatch(action), next(action)),
  'retries after': ({ action, next, dispatch }) => (next(action), dispatch(action)),
  'retries later': ({ action, dispatch, later }) => later(() => dispatch(action)),
  'answers by next': ({ action, next, later }) => (
    later(() => next(answerTo(action))),
    next(action)
  ),
  'answers by dispatch': ({ action, next, dispatch }) => (next(action), dispatch(answerTo(action))),
  'dispatches its type before': ({ action, next, dispatch }) => (
    dispatch(twinOf(action)),
    next(action)
  ),
  'dispatches its type after': ({ action, next, dispatch }) => (
    next(action),
    dispatch(twinOf(action))
  ),
  'hands its type on before': ({ action, next }) => (next(twinOf(action)), next(action)),
  'logs out before': ({ action, next, dispatch }) => (dispatch({ type: 'user' }), next(action)),
}

const ROUTES = {
  component: (action) => action,
  thunk: (action) => (dispatch) => dispatch(action),
  listener: (payload) => ({ type: 'relay', payload }),
}

function reducer(state = { user: 'ann', total: 1 }, action) {
  if (action.type === 'user') return { ...state, user: action.payload }
  return isEdit(action) ? { ...state, total: (state.total + action.payload) % 97 } : state
}

function play(makeHead, { logic, draft, middleware, moves }) {
  const deferred = []
  let dispatchesLeft
  const toMiddleware = (name) => (api) => (next) => (action) => {
    const dispatch = (sent) => void (dispatchesLeft-- > 0 && api.dispatch(sent))
    const later = (run) => void deferred.push(run)
    return isEdit(action) ? MIDDLEWARE[name]({ action, next, dispatch, later }) : next(action)
  }
  const relay = (api) => (next) => (action) =>
    action.type === 'relay' ? api.dispatch(action.payload) : next(action)
  const head = makeHead(
    logic.map((name) => LOGIC[name]),
    draft,
  )
  const { store, seen } = startTwin(head, {
    reducer,
    middleware: [relay, ...middleware.map(toMiddleware)],
  })

  const lastReduced = () => seen.findLast(([who, action]) => who === 'reducer' && isEdit(action))
  for (const { route, action } of moves) {
    dispatchesLeft = 3
    const sent = action === 'again' ? lastReduced()?.[1] : action
    if (sent === 'wait') deferred.splice(0).forEach((run) => run())
    else if (sent) {
      const result = store.dispatch(ROUTES[route](sent))
      seen.push(['caller', isDropped(result) ? null : result])
    }
  }
  return seen
}

const keyOf = (object) => fc.constantFrom(...Object.keys(object))
const edit = fc
  .record({ type: fc.constantFrom('edit/add', 'edit/move'), payload: fc.nat(9) })
  .map((action) => ({ ...action }))
const appWith = (anEdit) =>
  fc.record({
    logic: fc.array(keyOf(LOGIC), { minLength: 1, maxLength: 3 }),
    draft: fc.boolean(),
    middleware: fc.array(keyOf(MIDDLEWARE), { maxLength: 3 }),
    moves: fc.array(
      fc.record({
        route: keyOf(ROUTES),
        action: fc.oneof(
          anEdit,
          anEdit,
          fc.constantFrom('again', 'wait'),
          fc.constantFrom('ann', 'bo', null).map((payload) => ({ type: 'user', payload })),
        ),
      }),
      { minLength: 4, maxLength: 12 },
    ),
  })

function expectSame(apps, asRules = HEADS.asRules) {
  const property = fc.property(apps, (app) => {
    expect(play(asRules, app)).toStrictEqual(play(HEADS.byHand, app))
  })
  fc.assert(property, { seed: 39, numRuns: 400, endOnFailure: true })
}

test('later middleware, reducers, subscribers and callers see the same', () => {
  expectSame(appWith(edit))
})

test('so too for actions that another store has marked', () => {
  const marked = edit.map((action) => ({ ...action, meta: { patched: action.type } }))
  // Ours keeps the mark where the logic replaces `meta`.
  expectSame(appWith(marked).filter(({ logic }) => !logic.includes('newMeta')))
  // That warning is for middleware that hands on the type of a marked action without the mark.
  expect(takeWarnings().filter((text) => !text.includes('A new action was taken'))).toEqual([])
})

test('that comparison tells a rule that runs once', () => {
  const asOrdinaryRules = (logic) => {
    const patchers = (builder) =>
      logic.forEach(([matches, decide]) => builder.addMatcher(matches, decide))
    return { enhancers: [], middleware: [createPatchEnhancer({ patchers }).middleware] }
  }
  expect(() => expectSame(appWith(edit), asOrdinaryRules)).toThrow('Property failed')
})

test('beside such rules, a fee is added once however the action comes again', () => {
  const REWRITES = {
    keep: (action) => action,
    copy: (action) => ({ ...action }),
    payload: (action) => ({ ...action, payload: { ...action.payload } }),
    meta: (action) => ({ ...action, meta: { at: 1 } }),
    mutate: (action) => void (action.payload.at = {}),
  }
  const AGAIN = { same: (action) => action, copy: (action) => ({ ...action }), viaJson }
  const given = [fc.array(keyOf(REWRITES)), fc.boolean(), fc.array(keyOf(AGAIN))]
  const property = fc.property(...given, (rewrites, isAmended, agains) => {
    const patchers = (builder) =>
      rewrites.forEach((name) => builder.addCase('pay', REWRITES[name], { everyDispatch: true }))
    const amend = () => (next) => (action) => next(isAmended ? REWRITES.payload(action) : action)
    const { store, reduced, paid } = makeStore({
      patching: createPatchEnhancer({ patchers }),
      withMiddleware: true,
      middleware: [amend],
    })
    store.dispatch(raw())
    for (const name of agains) store.dispatch(AGAIN[name](reduced.at(-1)))
    expect(paid()).toEqual(Array(agains.length + 1).fill(11))
  })
  fc.assert(property, { seed: 39, numRuns: 200 })
})
