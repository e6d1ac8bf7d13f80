import { applyMiddleware, combineReducers, legacy_createStore } from 'redux'
import {
  actionRejected,
  createPatchActionMiddleware,
  createPatchEnhancer,
  dropAction,
  isDropped,
  isRejectionOf,
  rejectAction,
  unwrapPatch,
} from 'redux-patch-action-enhancer'
import { thunk } from 'redux-thunk'
import { expectWarnings } from '../support/console'
import {
  SET_UPS,
  makeStore,
  on,
  pay,
  raw,
  slices,
  thrownBy,
  viaJson,
  withPatcher,
} from '../support/stores'

const dropped = {
  type: '@@patch/rejected',
  payload: { action: raw(), reason: 'no' },
  meta: { dropped: true },
}
/** Drops a payment of 1, which the creator's patcher has made 11. */
const patchers = (builder) =>
  builder.addCase(pay, ({ payload }) => (payload.amount-- === 11 ? dropAction('no') : undefined))

const ROUTES = {
  'store.dispatch': (store, action) => store.dispatch(action),
  'a thunk': (store, action) => store.dispatch((dispatch) => dispatch(action)),
}

describe.each(Object.entries(ROUTES))('from %s', (_, send) => {
  test.each(SET_UPS)('$name, only the caller and onPatch hear of it', ({ withMiddleware }) => {
    const [onPatch, subscriber] = [jest.fn(), jest.fn()]
    const patching = createPatchEnhancer({ patchers, onPatch })
    const { store, logged, reduced, paid } = makeStore({ patching, withMiddleware })
    store.subscribe(subscriber)

    expect(send(store, raw())).toStrictEqual(dropped)
    expect([logged, reduced, subscriber.mock.calls]).toEqual([[], [], []])
    expect(onPatch.mock.calls).toEqual([[dropped, raw()]])

    send(store, raw(5))
    expect([paid(), subscriber.mock.calls.length]).toEqual([[14], 1])
  })

  test('with the middleware alone, too', () => {
    const [reducer, subscriber] = [jest.fn(combineReducers(slices)), jest.fn()]
    const middleware = createPatchActionMiddleware({ patchers })
    const store = legacy_createStore(reducer, applyMiddleware(middleware, thunk))
    store.subscribe(subscriber)
    reducer.mockClear()
    expect(send(store, raw())).toStrictEqual(dropped)
    expect([reducer.mock.calls, subscriber.mock.calls]).toEqual([[], []])
  })
})

test('it is a rejection for .patch, isRejectionOf, unwrapPatch and sanitizeRejected', () => {
  const sanitizeRejected = ({ type }) => ({ type })
  const result = createPatchEnhancer({ patchers, sanitizeRejected }).patch(raw(), { fee: 10 })
  expect(result).toStrictEqual({ ...dropped, payload: { action: { type: 'pay' }, reason: 'no' } })
  expect([actionRejected.match(result), isRejectionOf(pay)(result)]).toEqual([true, true])
  expect(thrownBy(() => unwrapPatch(result)).cause).toBe(result)
})

test.each(SET_UPS)('$name, one that the app dispatches itself goes on', ({ withMiddleware }) => {
  const patching = createPatchEnhancer({ patchers })
  const { store, logged, reduced } = makeStore({ patching, withMiddleware })
  store.dispatch(store.dispatch(raw()))
  expect([logged, reduced]).toEqual([[dropped], [dropped]])
})

test('at the last guard it throws', () => {
  const middleware = on('go', (_action, next) => next(raw()))
  const { store, reduced } = makeStore({ patching: createPatchEnhancer({ patchers }), middleware })
  const error = thrownBy(() => store.dispatch({ type: 'go' }))
  expect(error.message).toMatch('Rejected after middleware: "pay"')
  expect([error.cause, reduced]).toEqual([dropped, []])
})

test.each([
  ['a changed draft as its reason', (line) => (line.n++, dropAction(line)), {}, { n: 2 }],
  ['no draft', (line) => dropAction(line), { draft: false }, { n: 1 }],
  ['an action patcher, as its payload', () => ({ payload: dropAction(0) }), { whole: true }, 0],
])('%s', (_, patcher, options, reason) => {
  const { store, reduced } = withPatcher(patcher, options)
  const action = { type: 'test', payload: { n: 1 } }
  expect(store.dispatch(action)).toEqual({ ...dropped, payload: { action, reason } })
  expect(reduced).toEqual([])
})

test('rejectAction takes no second argument for it', () => {
  expect(withPatcher(() => ['a', 'b'].map(rejectAction)[1]).send()).toStrictEqual({
    type: actionRejected.type,
    payload: { action: { type: 'test', payload: undefined }, reason: 'b' },
  })
})

describe('isDropped', () => {
  const patching = createPatchEnhancer({ patchers })

  test.each(Object.entries(ROUTES))('is true for the result of a drop, from %s', (_, send) => {
    const { store } = makeStore({ patching })
    expect([raw(), raw(5)].map((action) => isDropped(send(store, action)))).toEqual([true, false])
  })

  test('and from .patch, also after JSON', () => {
    const result = patching.patch(raw(), { fee: 10 })
    expect([result, viaJson(result)].map(isDropped)).toEqual([true, true])
  })

  test('is false for anything else', () => {
    const rejected = withPatcher(() => rejectAction('no')).send()
    const others = [
      ...[undefined, null, 0, '', true, Symbol(), [], {}, () => {}, Promise.resolve()],
      ...[rejected, actionRejected, dropAction(), { ...dropped, type: 'pay' }],
      ...[null, 'dropped', { at: 1 }, { dropped: 1 }].map((meta) => ({ ...rejected, meta })),
    ]
    expect(others.filter(isDropped)).toEqual([])
  })
})

describe('development warns as it does of a rejection', () => {
  test('where it is not returned', () => {
    expect(withPatcher(() => void dropAction()).send().type).toBe('test')
    expectWarnings(/"test".*accepted.*return dropAction/)
  })

  test('where middleware ahead of ours saw the action', () => {
    const patching = createPatchEnhancer({ patchers })
    const { store } = makeStore({ patching, withMiddleware: true, middlewareIsFirst: false })
    ROUTES['a thunk'](store, raw())
    expectWarnings(/stands between/)
  })
})
