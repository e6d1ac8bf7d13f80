// A rule with `everyDispatch`. `asMiddleware.test.ts` compares it with a middleware by hand.
import { ActionCreators, instrument } from '@redux-devtools/instrument'
import { applyMiddleware, combineReducers, legacy_createStore } from 'redux'
import {
  createPatchActionMiddleware,
  createPatchEnhancer,
  createPatchedAction,
  dropAction,
  isDropped,
  rejectAction,
} from 'redux-patch-action-enhancer'
import { expectWarnings } from '../support/console'
import { SET_UPS, makeStore, on, raw, slices, tick, viaJson } from '../support/stores'

const user = (name = 'ann', action) => (action.type === 'user/set' ? action.payload : name)
const setUser = (payload) => ({ type: 'user/set', payload })
const edit = () => ({ type: 'edit', payload: { by: '' } })

const gate = (action, state) => (state.user ? action : rejectAction('Log in'))
const stamp = (action, state) => ({ ...action, meta: { ...action.meta, token: state.user } })
/** Each run shows in the result. */
const sign = (action, state) => ({ ...action, payload: { by: action.payload.by + state.user } })

function start(type, patcher, { draft = true, options = {}, ...rest } = {}) {
  const patchers = (builder) => builder.addCase(type, patcher, { everyDispatch: true, draft })
  const patching = createPatchEnhancer({ patchers, ...options })
  const made = makeStore({ patching, withMiddleware: true, reducers: { user }, ...rest })
  const ofType = () => made.reduced.filter((action) => action.type === type)
  const signers = () => ofType().map(({ payload }) => payload.by)
  return { ...made, dispatch: made.store.dispatch, ofType, signers }
}

describe.each(SET_UPS)('$name', ({ withMiddleware }) => {
  describe.each([true, false])('draft: %p', (draft) => {
    const given = { withMiddleware, draft }

    test('a gate holds for a queued action, and for one whose caller wrote the mark', () => {
      const { dispatch, paid } = start('pay', gate, given)
      const queued = dispatch(raw())
      dispatch(setUser(null))
      for (const action of [queued, viaJson(queued), { ...raw(), meta: { patched: 'pay' } }]) {
        expect(dispatch(action).payload).toEqual({ action, reason: 'Log in' })
        expect(dispatch((dispatch) => dispatch(action)).payload.reason).toBe('Log in')
      }
      expect(paid()).toEqual([11])
    })

    test('what it lets by goes on as the very object, and onPatch does not hear of it', () => {
      const onPatch = jest.fn()
      const { dispatch, logged, reduced } = start('edit', gate, { ...given, options: { onPatch } })
      const action = Object.freeze(edit())
      const seen = [dispatch(action), logged[0], reduced[0]]
      expect(seen.map((each) => each === action)).toEqual([true, true, true])
      expect(onPatch).not.toHaveBeenCalled()
      dispatch(setUser(null))
      const rejected = dispatch(action)
      expect(onPatch.mock.calls).toEqual([[rejected, action]])
    })

    test('what it changes has no mark, and onPatch hears of it once', () => {
      const onPatch = jest.fn()
      const { dispatch } = start('edit', sign, { ...given, options: { onPatch } })
      const signed = { type: 'edit', payload: { by: 'ann' } }
      expect(dispatch(edit())).toStrictEqual(signed)
      expect(onPatch.mock.calls).toEqual([[signed, edit()]])
    })

    test.each([
      ['adds to meta', stamp, ({ meta }) => meta.token],
      ['replaces meta', (a, { user }) => ({ ...a, meta: { user } }), ({ meta }) => meta.user],
      ['makes meta a string', (a, { user }) => ({ ...a, meta: user }), ({ meta }) => meta],
      [
        'edits the payload',
        (action, { user }) => ({ ...action, payload: { ...action.payload, user } }),
        ({ payload }) => payload.user,
      ],
      [
        'builds the action anew',
        ({ payload }, { user }) => ({ payload: { ...payload, user } }),
        ({ payload }) => payload.user,
      ],
    ])('if it %s, a retry gets the new token and no second fee', (_, patcher, tokenOf) => {
      const { dispatch, ofType, logged, paid } = start('pay', patcher, given)
      const retries = [
        () => logged.at(-2),
        () => ofType().at(-1),
        () => viaJson(logged.at(-2)),
        () => viaJson(ofType().at(-1)),
        () => ({ ...logged.at(-2) }),
      ]
      dispatch(raw())
      for (const [at, failed] of retries.entries()) {
        dispatch(setUser(`user ${at}`))
        dispatch(failed())
        expect(tokenOf(ofType().at(-1))).toBe(`user ${at}`)
      }
      expect(paid()).toEqual(Array(6).fill(11))
    })

    test('it drops', () => {
      const { dispatch, logged } = start('edit', () => dropAction(), given)
      expect([isDropped(dispatch(edit())), logged]).toEqual([true, []])
    })
  })

  test("it may mutate its draft, and the caller's action stays as it was", () => {
    const mutate = (action, state) => void (action.payload.by += state.user)
    const { dispatch, signers } = start('edit', mutate, { withMiddleware })
    const action = edit()
    dispatch(dispatch(action))
    expect([action, signers()]).toEqual([edit(), ['ann', 'annann']])
  })

  test('a changed copy of a patched action still gets its own fee', () => {
    const { dispatch, paid } = start('pay', stamp, { withMiddleware })
    dispatch({ ...dispatch(dispatch(raw())), payload: { amount: 2 } })
    expect(paid()).toEqual([11, 11, 12])
  })

  test("a sender's stamp does not switch off the rules of a receiver", () => {
    const patchers = (builder) => builder.addCase('edit', sign)
    const patching = createPatchEnhancer({ patchers })
    const receiver = makeStore({ patching, withMiddleware, reducers: { user } })
    const sent = start('edit', stamp, { withMiddleware }).dispatch(edit())
    expect(receiver.store.dispatch(viaJson(sent)).payload.by).toBe('ann')
  })

  test('a replay in the DevTools does not meet it', () => {
    const { store, dispatch, signers } = start('edit', sign, {
      withMiddleware,
      inner: [instrument()],
    })
    dispatch(setUser('bo'))
    dispatch(edit())
    store.liftedStore.dispatch(ActionCreators.toggleAction(1))
    expect(signers()).toEqual(['bo', 'bo'])
  })

  test('a mark in the state draws no warning where only such rules apply', () => {
    const stored = { meta: { patched: 'edit' } }
    const { dispatch, signers } = start('edit', sign, {
      withMiddleware,
      reducers: { user, stored: () => stored },
    })
    dispatch({ ...edit(), ...stored })
    expect(signers()).toEqual(['ann'])
  })
})

test('the order of rules does not change, also if they are injected', () => {
  const add = (name) => (action) => void action.payload.push(name)
  const every = { everyDispatch: true }
  const { patch, injectPatchers, createPatchedAction } = createPatchEnhancer({
    patchers: (builder) => builder.addMatcher(Boolean, add('d'), every).addCase('a', add('b')),
  })
  injectPatchers('more', (builder) =>
    builder.addMatcher(Boolean, add('e')).addCase('a', add('c'), every),
  )
  createPatchedAction('a', add('a'))
  const patched = patch({ type: 'a', payload: [] }, {})
  expect([patched, patch(patched, {})].map(({ payload }) => payload.join(''))).toEqual([
    'abcde',
    'abcdecd',
  ])
})

test('.patch counts as a dispatch', () => {
  const { patching, dispatch, signers } = start('edit', sign)
  dispatch(patching.patch(edit(), { user: 'bo' }))
  expect(signers()).toEqual(['boann'])
})

test('the middleware alone takes it', () => {
  const patchers = (builder) => builder.addCase('pay', gate, { everyDispatch: true })
  const enhancer = applyMiddleware(createPatchActionMiddleware({ patchers }))
  const store = legacy_createStore(combineReducers({ ...slices, user }), enhancer)
  const queued = store.dispatch(raw())
  store.dispatch(setUser(null))
  store.dispatch(queued)
  expect(store.getState().paid).toEqual([11])
})

test("on a creator's own patcher it has no effect, and draws a warning", () => {
  const own = createPatchedAction('own', sign, { everyDispatch: true })
  expectWarnings(/"own" have `everyDispatch`.*Only `addCase` and `addMatcher`/)
  const { patch } = createPatchEnhancer()
  expect(patch(patch(own({ by: '' }), { user: 'ann' }), { user: 'bo' }).payload.by).toBe('ann')
})

describe('with .middleware', () => {
  test('it does not meet what middleware hands to next, though ordinary rules do', () => {
    const middleware = on('go', ({ payload }, next) => next(payload))
    const { dispatch, paid } = start('pay', () => rejectAction(), { middleware })
    dispatch({ type: 'go', payload: raw() })
    expect(paid()).toEqual([11])
    expectWarnings(/"pay" was patched only at the reducer/)
  })

  test('nor what an inner enhancer relays', () => {
    const relaying = (create) => (reducer) => {
      const store = create(reducer)
      return { ...store, relay: store.dispatch }
    }
    const { store, signers } = start('edit', sign, { inner: [relaying] })
    store.relay(edit())
    expect(signers()).toEqual([''])
  })

  test('nor what an inner enhancer dispatches while the store is made', () => {
    const eager = (create) => (reducer) => {
      const store = create(reducer)
      store.dispatch(edit())
      return store
    }
    expect(start('edit', () => rejectAction(), { inner: [eager] }).signers()).toEqual([''])
  })

  test('nor an import in the DevTools', () => {
    const [here, there] = [0, 1].map(() => start('edit', sign, { inner: [instrument()] }))
    here.dispatch(edit())
    const exported = viaJson(here.store.liftedStore.getState())
    there.store.liftedStore.dispatch(ActionCreators.importState(exported))
    expect(there.signers()).toEqual(['ann'])
  })

  test('an action that was held back, and is dispatched again, draws no warning', () => {
    const held = []
    const middleware = on('pay', (action, next) => (held.push(action) > 1 ? next(action) : null))
    const resend = on('resend', (_action, _next, api) => api.dispatch(held[0]))
    const { dispatch, paid, ofType } = start('pay', stamp, { middleware: [middleware, resend] })
    dispatch(raw())
    dispatch(setUser('bo'))
    dispatch({ type: 'resend' })
    expect([ofType()[0].meta.token, paid()]).toEqual(['bo', [11]])
  })

  test.each([
    ['copies', (action, next) => next({ ...action })],
    ['defers', (action, next) => setTimeout(next, 0, action)],
  ])('the limit: middleware ahead of ours that %s makes it run twice', async (_, handle) => {
    const patchers = (builder) => builder.addCase('edit', sign, { everyDispatch: true })
    const patching = createPatchEnhancer({ patchers, allowMiddlewareAhead: true })
    const middleware = [on('edit', handle), patching.middleware]
    const { store, reduced } = makeStore({ patching, middleware, reducers: { user } })
    store.dispatch(edit())
    await tick()
    expect(reduced[0].payload.by).toBe('annann')
  })
})

describe('with the enhancer alone, the last guard is a net', () => {
  const ADVICE = /"edit" met a rule with `everyDispatch`.*\.prepend\(enhancer\.middleware\)/
  const dispatching = on('go', (_action, _next, api) => api.dispatch(edit()))
  const alone = (patcher, middleware) =>
    start('edit', patcher, { withMiddleware: false, middleware })

  test.each([
    ['changes the action', sign, 'ann'],
    ['changes nothing', gate, ''],
  ])('a rule that %s runs there, and development says to add .middleware', (_, patcher, by) => {
    const { dispatch, signers } = alone(patcher, dispatching)
    dispatch({ type: 'go' })
    expect(signers()).toEqual([by])
    expectWarnings(ADVICE)
  })

  test('a refusal throws there, and warns too, for middleware may swallow the error', () => {
    const { dispatch, signers } = alone(gate, dispatching)
    dispatch(setUser(null))
    expect(() => dispatch({ type: 'go' })).toThrow('Rejected after middleware')
    expect(signers()).toEqual([])
    expectWarnings(ADVICE)
  })

  test('a copy meets it again', () => {
    const copying = on('edit', (action, next) => next({ ...action }))
    const { dispatch, signers } = alone(sign, copying)
    dispatch(edit())
    expect(signers()).toEqual(['annann'])
    expectWarnings(ADVICE)
  })
})
