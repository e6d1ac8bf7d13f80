import { createListenerMiddleware } from '@reduxjs/toolkit'
import { actionRejected, createPatchEnhancer, rejectAction } from 'redux-patch-action-enhancer'
import { SET_UPS, makeStore, on, raw, thrownBy, withPatcher } from '../support/stores'

const rejected = { type: '@@patch/rejected', payload: { action: raw(), reason: 'no' } }

describe.each(SET_UPS)('$name', ({ withMiddleware }) => {
  function refusing(middleware = [], matcher = ({ type }) => type === 'pay') {
    const later = jest.fn()
    const refuse = (action) => {
      action.payload = 'changed'
      return rejectAction('no')
    }
    const patching = createPatchEnhancer({
      patchers: (builder) => builder.addMatcher(matcher, refuse).addMatcher(matcher, later),
    })
    return { ...makeStore({ patching, withMiddleware, middleware }), later }
  }

  test.each([
    ['store.dispatch', (store, action) => store.dispatch(action)],
    ['a thunk', (store, action) => store.dispatch((dispatch) => dispatch(action))],
  ])('from %s, actionRejected takes its place', (_, send) => {
    const listeners = createListenerMiddleware()
    const heard = []
    listeners.startListening({ predicate: () => true, effect: (action) => void heard.push(action) })
    const { store, logged, reduced, later } = refusing([listeners.middleware])
    const action = raw()
    const result = send(store, action)

    expect(result).toStrictEqual(rejected)
    expect(result.payload.action).toBe(action)
    expect(actionRejected.match(result)).toBe(true)
    expect([logged, heard, reduced]).toEqual([[rejected], [rejected], [rejected]])
    expect(later).not.toHaveBeenCalled()
  })

  test('dispatch returns it even where a middleware returns something else', () => {
    const { store } = refusing([on(actionRejected.type, (action, next) => void next(action))])
    expect(store.dispatch(raw())).toEqual(rejected)
  })

  test.each(['dispatch', 'next'])("from a middleware's %s", (way) => {
    const relay = on('go', (_action, next, api) => (way === 'next' ? next : api.dispatch)(raw()))
    const { store, reduced, paid } = refusing([relay])
    const go = () => store.dispatch({ type: 'go' })
    if (way === 'dispatch' && withMiddleware) {
      expect(go()).toEqual(rejected)
      expect(reduced).toEqual([rejected])
    } else {
      const error = thrownBy(go)
      expect(error.message).toMatch('Rejected after middleware: "pay"')
      expect(error.cause).toEqual(rejected)
      expect(reduced).toEqual([])
    }
    store.dispatch({ type: 'fee/set', payload: 1 })
    expect([paid(), store.getState().fee]).toEqual([[], 1])
  })

  test('a rule that rejects everything does not loop', () => {
    const { store, reduced } = refusing([], () => true)
    store.dispatch(store.dispatch(raw()))
    expect(reduced).toEqual([rejected, rejected])
  })
})

test('no case runs, and no matcher is asked, after a rejection', () => {
  const later = jest.fn()
  const patching = createPatchEnhancer({
    patchers: (builder) => builder.addCase('test', later).addMatcher(later, later),
  })
  expect(withPatcher(() => rejectAction(), { patching }).send().type).toBe(actionRejected.type)
  expect(later).not.toHaveBeenCalled()
})

test.each([
  ['a payload patcher, after a mutation', (line) => (line.n++, rejectAction(0)), {}],
  ['a payload patcher without a draft', () => rejectAction(0), { draft: false }],
  ['an action patcher, as its payload', () => ({ payload: rejectAction(0) }), { whole: true }],
])('%s', (_, patcher, options) => {
  const action = { type: 'test', payload: { n: 1 } }
  expect(withPatcher(patcher, options).send({ n: 1 }).payload).toEqual({ action, reason: 0 })
})

test('a rejection from a second copy of the package is one too', () => {
  let second
  jest.isolateModules(() => (second = jest.requireActual('redux-patch-action-enhancer')))
  expect(second.rejectAction).not.toBe(rejectAction)
  expect(withPatcher(() => second.rejectAction('no')).send()).toMatchObject({
    type: actionRejected.type,
    payload: { reason: 'no' },
  })
})

test('data that looks like a rejection is a result', () => {
  const data = { '~rejection': true, reason: 'no' }
  expect(withPatcher(() => data).send().payload).toBe(data)
})

test("sanitizeRejected gets the caller's own action, and no draft", () => {
  const sanitizeRejected = jest.fn(({ type }) => ({ type }))
  const patchers = (builder) => builder.addCase('card', () => rejectAction())
  const action = { type: 'card', payload: { number: 4111 } }
  createPatchEnhancer({ patchers, sanitizeRejected }).patch(action, {})
  expect(sanitizeRejected.mock.calls[0][0]).toBe(action)
})
