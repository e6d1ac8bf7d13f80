import { configureStore, createAsyncThunk } from '@reduxjs/toolkit'
import { combineReducers, legacy_createStore as createStore } from 'redux'
import {
  createPatchEnhancer,
  createPatchedAction,
  createPatchedPayloadAction,
  rejectAction,
} from 'redux-patch-action-enhancer'
import { DEV } from '../support/console'
import { SET_UPS, makeStore, on, raw, slices, thrownBy, tick, withPatcher } from '../support/stores'

let current
const own = new RangeError('mine')
const whole = { whole: true }

const MISUSES: any[][] = [
  ['an async patcher', async (line) => line, {}, 'Async patcher', /Await in a thunk/],
  ['an async patcher with no draft', async () => 1, { draft: false }, 'Async patcher', /thunk/],
  ['an async action patcher', async () => {}, whole, 'Async patcher', /thunk/],
  ['mutating and returning', (line) => (line.n = 2), {}, 'Patcher mutated and returned', /braces/],
  ['a number for an action', () => 1, whole, 'Patcher returned no action', /plain object/],
  ['null for an action', () => null, whole, 'Patcher returned no action', /plain object/],
  ['an array for an action', () => [], whole, 'Patcher returned no action', /plain object/],
  ['dispatching', () => void current.dispatch(raw()), {}, 'Dispatch from the patcher of', /thunk/],
  [
    'dispatching a thunk',
    () => current.dispatch(() => {}),
    {},
    'Dispatch from the patcher of',
    /thunk/,
  ],
]

describe.each(SET_UPS)('$name', ({ withMiddleware }) => {
  describe.each([
    ['store.dispatch', (store, action) => store.dispatch(action)],
    ['a thunk', (store, action) => store.dispatch((dispatch) => dispatch(action))],
    ['next', (store, action) => store.dispatch({ type: 'relay', payload: action })],
  ])('from %s', (_route, send) => {
    function failure(patcher, options) {
      const middleware = on('relay', ({ payload }, next) => next(payload))
      const made = withPatcher(patcher, { ...options, withMiddleware, middleware })
      current = made.store
      const [before, payload] = [current.getState(), { n: 1 }]
      const error = thrownBy(() => send(current, { type: 'test', payload }))

      expect(made.logged.filter(({ type }) => type !== 'relay')).toEqual([])
      expect(made.reduced).toEqual([])
      expect(current.getState()).toBe(before)
      expect(payload).toEqual({ n: 1 })
      current.dispatch(raw())
      expect(made.paid()).toEqual([11])
      return error
    }

    test("a patcher's own error comes as thrown", () => {
      const patcher = (line) => {
        line.n++
        throw own
      }
      expect(failure(patcher, {})).toBe(own)
    })

    test.each(MISUSES)('%s', (_name, patcher, options, problem, advice) => {
      const { message } = failure(patcher, options)
      const short = `[redux-patch-action-enhancer] ${problem}: "test"`
      expect(DEV ? message.slice(0, short.length) : message).toBe(short)
      if (DEV) expect(message).toMatch(advice)
      if (DEV) expect(message).toContain(`See "${problem}" in`)
    })
  })

  class Instance {
    type = 'pay'
    payload = { amount: 1 }
  }
  test.each([
    [undefined],
    [null],
    [1],
    ['pay'],
    [{}],
    [{ type: 1 }],
    [[]],
    [new Instance()],
    [Object.create(raw())],
  ])("%p gets Redux's own error", (value) => {
    const { store } = makeStore({ withMiddleware, checks: { serializableCheck: false } })
    const plain = createStore(combineReducers(slices))
    const expected = thrownBy(() => plain.dispatch(value)).message
    const error = thrownBy(() => store.dispatch(value))
    // The Toolkit's auto-batching reads the action too, and may be the first to fail.
    const without = configureStore({ reducer: slices, middleware: () => [] })
    expect([expected, thrownBy(() => without.dispatch(value)).message]).toContain(error.message)
  })
})

test("an async patcher's promise is left handled", async () => {
  let handled = false
  const thenable = { then: (_resolve, reject) => (handled = typeof reject === 'function') }
  expect(() => withPatcher(() => thenable).send({})).toThrow('Async patcher')
  expect(handled).toBe(true)

  // This one rejects, on its finished draft. Left unhandled, it would end the test process.
  const late = async (line) => {
    await tick()
    line.n++
  }
  expect(() => withPatcher(late).send({ n: 1 })).toThrow('Async patcher')
  await tick()
})

test('a promise that was the payload all along is no async patcher', () => {
  const promise = Promise.resolve()
  expect(withPatcher((payload) => payload).send(promise).payload).toBe(promise)
})

test('a patcher cannot dispatch to another store, or through a dispatch that it kept', () => {
  let kept
  const other = makeStore({ middleware: (api) => ((kept = api.dispatch), (next) => next) })
  for (const dispatch of [other.store.dispatch, kept]) {
    expect(() => withPatcher(() => void dispatch(raw())).send()).toThrow(/Dispatch from.*"test"/)
  }
  expect(other.paid()).toEqual([])
})

describe.each([
  ['createPatchedAction', createPatchedAction],
  ['createPatchedPayloadAction', createPatchedPayloadAction],
  ['addCase', (...args) => createPatchEnhancer({ patchers: (b) => b.addCase(...args) })],
])('%s', (_name, define) => {
  test.each([
    [''],
    [undefined],
    [1],
    [Symbol('x')],
    [{ type: 'x' }],
    [() => {}],
    [createAsyncThunk('x', () => 1)],
  ])('refuses the type %p', (type) => {
    expect(() => define(type, () => {})).toThrow('Bad action type')
  })

  test.each([[undefined], [null], [{}]])(
    'refuses the patcher %p, and registers nothing',
    (patcher) => {
      expect(() => define('pay', patcher)).toThrow('Not a function: "pay"')
      expect(makeStore().store.dispatch(raw()).payload.amount).toBe(11)
    },
  )
})

test('bad options and matchers throw where they are given', () => {
  expect(() => createPatchEnhancer({ patchers: [] })).toThrow('Not a function: "patchers"')
  expect(() => createPatchEnhancer({ onPatch: true })).toThrow('Not a function: "onPatch"')
  const patchers = (builder) => builder.addMatcher('pay', () => {})
  expect(() => createPatchEnhancer({ patchers })).toThrow('Not a function: "addMatcher"')
})

test('a misplaced enhancer or middleware throws, and development says how to mend it', () => {
  const patching = createPatchEnhancer()
  const uses = [
    () => makeStore({ middleware: [patching] }),
    () => makeStore({ outer: [patching.middleware] }),
    () => makeStore({ outer: [createPatchEnhancer] }),
  ]
  for (const use of uses) {
    expect(() => use().store.dispatch(raw())).toThrow(DEV ? 'Bad set-up' : undefined)
  }
})

test("replaceReducer without a reducer gets Redux's own error", () => {
  const { store, paid } = makeStore()
  expect(() => store.replaceReducer()).toThrow(/nextReducer|Redux error #10/)
  store.dispatch(raw())
  expect(paid()).toEqual([11])
})

test('null for the options is a bad set-up', () => {
  expect(() => createPatchEnhancer(null)).toThrow('Bad set-up')
})

test.each([[false], [null], [0], ['']])('an option that is %p is no option', (off) => {
  const options = { patchers: off, onPatch: off, sanitizeRejected: off, trace: off }
  const { store, patching, paid } = makeStore({ patching: createPatchEnhancer(options) })
  patching.createPatchedAction('shut', () => rejectAction(), off)
  store.dispatch(raw())
  expect(paid()).toEqual([11])
  expect(store.dispatch({ type: 'shut', payload: 1 }).payload.action).toEqual({
    type: 'shut',
    payload: 1,
  })
})
