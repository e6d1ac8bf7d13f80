// Hand-written middlewares beside their rules, ported as "Replace a middleware" says.
import { configureStore, isAction } from '@reduxjs/toolkit'
import fc from 'fast-check'
import {
  actionRejected,
  createPatchActionMiddleware,
  createPatchEnhancer,
  dropAction,
  rejectAction,
} from 'redux-patch-action-enhancer'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { checkout, needsLines, showCatalog, toCatalog } from './checkout'
import { cartMiddleware, cartRule } from './withCart'

const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
afterEach(() => expect(warn.mock.calls.splice(0)).toEqual([]))

const EVERY = { everyDispatch: true }
const EDITS = ['notes/add', 'cart/add']
const isSessions = ({ type }) => type.startsWith('session/')

const fill = {
  middleware: (api) => (next) => (action) =>
    action.type === 'cart/add'
      ? next({
          ...action,
          payload: { ...action.payload, price: action.payload.price + api.getState().fee },
        })
      : next(action),
  rules: (builder) =>
    builder.addMatcher(
      ({ type }) => type === 'cart/add',
      (action, { fee }) => ({
        ...action,
        payload: { ...action.payload, price: action.payload.price + fee },
      }),
      EVERY,
    ),
}
const catchAll = {
  middleware: (api) => (next) => (action) => {
    if (!isAction(action) || isSessions(action) || api.getState().user) return next(action)
  },
  rules: (builder) =>
    builder.addMatcher(
      (action) => !isSessions(action),
      (action, { user }) => (user ? action : dropAction()),
      EVERY,
    ),
}
const PORTS = {
  'stamping meta': { middleware: cartMiddleware, rules: cartRule },
  'filling a payload': fill,
  'a guard by list': {
    middleware: (api) => (next) => (action) => {
      if (EDITS.includes(action.type) && api.getState().fee > 2) return
      return next(action)
    },
    rules: (builder) =>
      builder.addMatcher(
        ({ type }) => EDITS.includes(type),
        (action, { fee }) => (fee > 2 ? dropAction() : action),
        EVERY,
      ),
  },
  'a catch-all guard': catchAll,
  'another action in place of one': {
    middleware: (api) => (next) => (action) =>
      next(
        checkout.match(action) && !Object.keys(api.getState().cart.lines).length
          ? showCatalog()
          : action,
      ),
    rules: needsLines,
    replace: toCatalog,
  },
}

function reducer(state = { fee: 1, cart: { lines: {} } }, { type, payload }) {
  if (type === 'session/set') return { ...state, ...payload }
  if (type === 'cart/add') return { ...state, cart: { lines: { tea: payload.price } } }
  return type === 'cart/checkout' ? { ...state, cart: { lines: {} } } : state
}

/** `seen` has what later middleware, the reducer and a subscriber got, in order. */
function start({ first = [], later = [], rules }) {
  const seen = []
  const record = () => (next) => (action) => (seen.push(['middleware', action]), next(action))
  const relay = (api) => (next) => (action) =>
    action.type === 'session/relay' ? api.dispatch(action.payload) : next(action)
  const patching = rules && createPatchEnhancer({ patchers: rules })
  const store = configureStore({
    reducer: (state, action) => (state && seen.push(['reducer', action]), reducer(state, action)),
    middleware: (getDefault) =>
      getDefault({ immutableCheck: false, serializableCheck: false })
        .prepend(patching?.middleware ?? [])
        .concat(relay, first, record, later),
    enhancers: (getDefault) => getDefault().prepend(patching ?? []),
  })
  store.subscribe(() => seen.push(['subscriber', store.getState()]))
  return { dispatch: store.dispatch, seen }
}

const action = fc
  .oneof(
    fc.record({
      type: fc.constant('session/set'),
      payload: fc.record({ user: fc.constantFrom('ann', 'bo', undefined), fee: fc.nat(4) }),
    }),
    fc.record(
      {
        type: fc.constantFrom(...EDITS, 'notes/clear', 'cart/checkout', 'page/scroll'),
        payload: fc.record({ price: fc.nat(9) }),
        meta: fc.record({ at: fc.nat(9), withCart: fc.boolean() }),
      },
      { requiredKeys: ['type', 'payload'] },
    ),
  )
  .map((made) => structuredClone(made))
const ROUTES = {
  component: (sent) => sent,
  replay: (sent, seen) => seen.findLast(([who]) => who === 'reducer')?.[1] ?? sent,
  thunk: (sent) => (dispatch) => dispatch(sent),
  middleware: (sent) => ({ type: 'session/relay', payload: sent }),
}
const moves = fc.array(fc.tuple(fc.constantFrom(...Object.keys(ROUTES)), action), { minLength: 10 })

function expectSame(ports) {
  const property = fc.property(moves, (all) => {
    const byHand = start({ first: ports.map(({ middleware }) => middleware) })
    const ported = start({
      rules: (builder) => ports.forEach(({ rules }) => rules(builder)),
      first: ports.flatMap(({ replace }) => replace ?? []),
    })
    for (const [route, sent] of all) {
      for (const { dispatch, seen } of [byHand, ported]) dispatch(ROUTES[route](sent, seen))
    }
    expect(ported.seen).toEqual(byHand.seen)
  })
  fc.assert(property, { seed: 1, numRuns: 200 })
}

test.each(Object.entries(PORTS))('%s: everything after it sees the same', (_, port) => {
  expectSame([port])
})

test('so too with several together', () => {
  const { 'another action in place of one': another, ...others } = PORTS
  expectSame(Object.values(others))
  expectSame([catchAll, another])
})

test('that comparison tells a rule which differs', () => {
  expect(() => expectSame([{ ...fill, rules: cartRule }])).toThrow('Property failed')
})

describe('what changes', () => {
  const logIn = { type: 'session/set', payload: { user: 'ann' } }
  const note = { type: 'notes/add', meta: { withCart: true } }

  test("an earlier logger sees what the rule adds, unless the rule takes the middleware's place", () => {
    const loggedWith = ({ old = [], rules }) => {
      const logged = []
      const logger = () => (next) => (sent) => (logged.push(sent), next(sent))
      const { dispatch } = start({ first: [logger, ...old], rules })
      dispatch({ type: 'cart/add', payload: { price: 1 } })
      return [logged, dispatch(note)]
    }
    const byHand = loggedWith({ old: [cartMiddleware] })
    expect(loggedWith({ rules: cartRule })).not.toEqual(byHand)
    const inItsPlace = createPatchActionMiddleware({ patchers: cartRule })
    expect(loggedWith({ old: [inItsPlace] })).toEqual(byHand)
  })

  test("a rule misses an earlier middleware's change, until that is ported too", () => {
    const double = (builder) =>
      builder.addMatcher(
        ({ type }) => type === 'cart/add',
        ({ payload }) => void (payload.price *= 2),
      )
    const priceWith = (options) =>
      start(options).dispatch({ type: 'cart/add', payload: { price: 1 } }).payload.price
    expect(priceWith({ first: [fill.middleware], rules: double })).toBe(3)
    expect(priceWith({ rules: (builder) => double(fill.rules(builder)) })).toBe(4)
  })

  test('a blocked dispatch is truthy', () => {
    expect(start({ first: [cartMiddleware] }).dispatch(note)).toBeUndefined()
    expect(actionRejected.match(start({ rules: cartRule }).dispatch(note))).toBe(true)
  })

  test('a thunk runs behind a rule that blocks everything, and its actions are blocked', () => {
    const { dispatch, seen } = start({
      rules: (builder) => builder.addMatcher(Boolean, () => dropAction()),
    })
    expect([dispatch((inner) => (inner(note), 'ran')), seen]).toEqual(['ran', []])
  })

  test("a later middleware's own action meets no port, but throws behind a broad ordinary rule until the matcher skips it", () => {
    const later = [() => (next) => (sent) => (next({ type: 'stats/count' }), next(sent))]
    const byHand = start({ first: [catchAll.middleware], later })
    byHand.dispatch(logIn)
    const ordinary = (matches) => (builder) => builder.addMatcher(matches, () => dropAction())
    expect(() =>
      start({ rules: ordinary((sent) => !isSessions(sent)), later }).dispatch(logIn),
    ).toThrow('Rejected after middleware')

    const isGuarded = (sent) => !isSessions(sent) && sent.type !== 'stats/count'
    for (const rules of [catchAll.rules, ordinary(isGuarded)]) {
      const ported = start({ rules, later })
      ported.dispatch(logIn)
      expect(ported.seen).toEqual(byHand.seen)
    }
  })

  test('a matcher that takes the other action too overflows the stack', () => {
    const rules = (builder) => builder.addMatcher(Boolean, () => rejectAction('empty cart'))
    expect(() => start({ rules, first: [toCatalog] }).dispatch(checkout())).toThrow(RangeError)
  })

  test('the caller of a replaced action gets its rejection', () => {
    const { dispatch } = start({ rules: needsLines, first: [toCatalog] })
    expect(dispatch(checkout()).payload.reason).toBe('empty cart')
  })
})
