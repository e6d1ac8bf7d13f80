// Each mistake in a patcher or a middleware, beside the rightful use that is nearest to it.
import { createAction } from '@reduxjs/toolkit'
import { actionRejected, createPatchEnhancer, rejectAction } from 'redux-patch-action-enhancer'
import { expectWarnings } from '../support/console'
import { makeStore, on, raw, tick, viaJson, withPatcher } from '../support/stores'

describe('rejectAction without return', () => {
  const check = (n) => (n > 1 ? rejectAction() : undefined)

  test.each([
    [
      'in the patcher',
      (n) => {
        if (n > 1) rejectAction()
      },
    ],
    ['in a helper', (n) => void check(n)],
    [
      'kept in case of need',
      (n) => {
        if (n === 1) return
        const no = rejectAction()
        return n > 9 ? no : n
      },
    ],
  ])('%s warns once', (_, patcher) => {
    const { send } = withPatcher(patcher)
    send(1)
    expectWarnings()
    expect([send(2).type, send(3).type]).toEqual(['test', 'test'])
    expectWarnings(/"test".*accepted.*return rejectAction/)
  })

  const denied = rejectAction()
  test.each([
    ['returned from a helper', check],
    ['made once, outside', (n) => (n > 1 ? denied : n)],
  ])('one that is %s is quiet', (_, patcher) => {
    const { send } = withPatcher(patcher)
    expect([1, 2, 1].map((n) => send(n).type)).toEqual(['test', '@@patch/rejected', 'test'])
  })

  test('so is the rejection of a nested action', () => {
    const { send, patching } = withPatcher((action, state) => patching.patch(action, state))
    patching.createPatchedPayloadAction('inner', () => rejectAction())
    expect(send({ type: 'inner' }).payload.type).toBe('@@patch/rejected')
  })
})

describe.each([true, false])('what a patcher returns, with draft: %s', (draft) => {
  const askLogin = createAction('login/ask')
  const standIn = (action) => actionRejected({ action, reason: 'no' })
  const sendTwice = (patcher, payload, whole = true) => {
    const { send } = withPatcher(patcher, { whole, draft })
    send(payload)
    const { meta: _meta, ...fields } = send(payload)
    return fields
  }
  const line = { id: 'tea' }

  test.each([
    ['of a creator', () => askLogin(), { payload: undefined }],
    ['written out', () => ({ type: 'login/ask' }), {}],
  ])('an action of another type, %s, keeps the old type', (_, patcher, fields) => {
    expect(sendTwice(patcher, line)).toStrictEqual({ type: 'test', ...fields })
    expectWarnings(/"test".*another type, "login\/ask".*rejectAction.*middleware/)
  })

  test.each([true, false])('actionRejected accepts the action (whole: %s)', (whole) => {
    expect(sendTwice(standIn, line, whole).type).toBe('test')
    expectWarnings(/"test".*`actionRejected\(…\)`.*was accepted.*return rejectAction/)
  })

  test.each([
    ['spread', ({ payload }) => ({ ...payload, qty: 1 }), line],
    ['given a type', ({ payload }) => ({ ...payload, type: 'leaf', qty: 1 }), line],
    ['rebuilt', ({ payload }) => ({ id: payload.id, qty: 1 }), line],
    [
      'with a type of its own',
      ({ payload }) => ({ ...payload, qty: 1 }),
      { ...line, type: 'leaf' },
    ],
  ])('the payload for the action, %s, leaves no payload', (_, patcher, payload) => {
    expect(sendTwice(patcher, payload)).toStrictEqual({ type: 'test', id: 'tea', qty: 1 })
    expectWarnings(/"test".*no `payload`.*\.\.\.action, payload.*createPatchedPayloadAction/)
  })

  test.each([
    ['a payload without the type', () => ({ payload: 1 }), line, true],
    ['the type without a payload', ({ type, payload }) => ({ type, ...payload }), line, true],
    ['fields, where there was no payload', () => ({ qty: 1 }), undefined, true],
    ['a payload that has a type', () => ({ type: 'leaf' }), line, false],
    ['a payload that is an action', () => askLogin(), line, false],
    [
      'a payload that came as an actionRejected',
      (payload) => ({ ...payload }),
      standIn(raw()),
      false,
    ],
  ])('%s is quiet', (_, patcher, payload, whole) => {
    expect(sendTwice(patcher, payload, whole).type).toBe('test')
  })
})

describe('a payload that is a promise', () => {
  const promise = Promise.resolve({ amount: 1 })

  test('spreading it warns once', () => {
    const { send } = withPatcher((payload, { fee }) => ({ ...payload, fee }))
    expect(viaJson([send(promise).payload, send(promise).payload])).toEqual([
      { fee: 10 },
      { fee: 10 },
    ])
    expectWarnings(/"test" was a promise.*response is lost.*instanceof Promise/)
  })

  test.each([
    ['left alone', () => {}, false],
    ['wrapped', (payload) => ({ promise: payload }), false],
    ['chained', (action) => ({ ...action, payload: action.payload.then(String) }), true],
    ['rejected', () => rejectAction(), false],
  ])('%s, it is quiet', (_, patcher, whole) => {
    withPatcher(patcher, { whole }).send(promise)
    expectWarnings()
  })
})

describe('middleware sends another action in the place of a patched one', () => {
  const isFirst = ({ payload }) => payload.amount === 11
  const amended = (action) => ({ ...action, payload: { amount: action.payload.amount + 1 } })
  function start(withMiddleware, handle) {
    const middleware = on('pay', (action, next, api) =>
      isFirst(action) ? handle(action, next, api) : next(action),
    )
    const made = makeStore({ withMiddleware, middleware })
    return { ...made, patched: made.store.dispatch(raw()) }
  }

  test('a fresh one, with the enhancer alone, is not patched', () => {
    expect(start(false, (_action, _next, api) => api.dispatch(raw(2))).paid()).toEqual([2])
    expectWarnings(/unmarked "pay".*in its place.*neither patched nor rejected.*\.middleware/)
  })

  test('with .middleware it is, unless it goes to next', () => {
    expect(start(true, (_action, _next, api) => api.dispatch(raw(2))).paid()).toEqual([12])
    expectWarnings()
    expect(start(true, (_action, next) => next(raw(2))).paid()).toEqual([2])
    expectWarnings(/unmarked "pay"/)
  })

  test('a rebuilt one that has all the data is quiet', () => {
    const rebuild = ({ type, payload }, next) =>
      next({ type, payload: { ...viaJson(payload), at: 1 } })
    expect(start(false, rebuild).paid()).toEqual([11])
  })

  test.each([
    ['at once', (run) => run()],
    ['later', (run) => setTimeout(run)],
  ])(
    'an amended copy that is dispatched %s, with .middleware, is patched twice',
    async (_, when) => {
      const { paid } = start(true, (action, _next, api) =>
        when(() => api.dispatch(amended(action))),
      )
      await tick()
      expect(paid()).toEqual([22])
      expectWarnings(/"pay".*patched twice.*hand the copy to `next`/)
    },
  )

  test.each([
    ['goes to next', (action, next) => next(amended(action)), [12]],
    ['follows it', (action, next, api) => (next(action), api.dispatch(amended(action))), [11, 22]],
    ['precedes it', (action, next, api) => (api.dispatch(amended(action)), next(action)), [22, 11]],
  ])('one that %s is quiet', (_, handle, expected) => {
    expect(start(true, handle).paid()).toEqual(expected)
  })

  test('so is one that a thunk makes, after the patched one was only delayed', async () => {
    const { store, paid, patched } = start(
      true,
      (action, next) => (setTimeout(next, 0, viaJson(action)), action),
    )
    await tick()
    store.dispatch((dispatch) => dispatch(amended(patched)))
    expect(paid()).toEqual([11, 22])
  })
})

describe('sanitizeRejected', () => {
  const patchers = (builder) => builder.addCase('pay', () => rejectAction('no'))
  const sanitizeRejected = ({ type }) => ({ type })
  const sanitized = { action: { type: 'pay' }, reason: 'no' }

  test('gives what actionRejected carries, on every route', () => {
    const patching = createPatchEnhancer({ patchers, sanitizeRejected })
    const middleware = on('go', (_action, next) => next(raw()))
    const { store, reduced } = makeStore({ patching, middleware })
    expect(store.dispatch(raw()).payload).toEqual(sanitized)
    expect(reduced[0].payload).toEqual(sanitized)
    expect(patching.patch(raw(), { fee: 1 }).payload).toEqual(sanitized)
    expect(() => store.dispatch({ type: 'go' })).toThrow(
      expect.objectContaining({ cause: reduced[0] }),
    )
  })

  test.each([undefined, sanitizeRejected])('and the serializability check: %p', (option) => {
    const { store } = makeStore({
      patching: createPatchEnhancer({ patchers, sanitizeRejected: option }),
      checks: { serializableCheck: { ignoredActions: ['pay'], warnAfter: Infinity } },
    })
    store.dispatch({ type: 'pay', payload: { amount: 1, file: new Blob() } })
    if (option) expectWarnings()
    else expectWarnings(/non-serializable value.*payload\.action\.payload\.file/s)
  })

  test('must be a function', () => {
    expect(() => createPatchEnhancer({ sanitizeRejected: true })).toThrow(
      'Not a function: "sanitizeRejected"',
    )
  })
})

test("timing a patcher takes no turn of a test's stubbed clock", () => {
  const { send } = withPatcher(() => Date.now())
  const clock = jest.spyOn(Date, 'now').mockReturnValueOnce(5)
  expect([send().payload, clock.mock.calls.length]).toEqual([5, 1])
  clock.mockRestore()
})

test('the checks read no field that a payload lacks, and run none of its getters', () => {
  const read = []
  const payload = new Proxy({}, { get: (_target, key) => void read.push(key) })
  withPatcher(() => {}, { draft: false }).send(payload)
  expect(read.filter((key) => typeof key === 'string')).toEqual([])
})
