import { createSelector } from '@reduxjs/toolkit'
import { isDraft } from 'immer'
import { nothing, rejectAction } from 'redux-patch-action-enhancer'
import { spend } from '../support/clock'
import { DEV, expectWarnings } from '../support/console'
import { thrownBy, withPatcher } from '../support/stores'

const patch = (patcher, payload, options?) => withPatcher(patcher, options).send(payload).payload

describe.each([true, false])('draft: %s', (draft) => {
  test.each([[0], [''], [false], [null], [NaN]])('%p is a result', (value) => {
    expect(patch(() => value, { a: 1 }, { draft })).toBe(value)
    expect(patch(() => value, 5, { draft })).toBe(value)
  })

  test.each([[{ a: 1 }], [5], [0], [null]])(
    'undefined keeps %p, and nothing clears it',
    (payload) => {
      expect(patch(() => undefined, payload, { draft })).toBe(payload)
      expect(patch(() => nothing, payload, { draft })).toBeUndefined()
      const clear = (action) => ({ ...action, payload: nothing })
      expect(patch(clear, payload, { draft, whole: true })).toBeUndefined()
    },
  )

  test('the patcher gets a draft only if it asked for one, and always the real state', () => {
    const payload = { a: 1 }
    let seen
    const { store, send } = withPatcher(
      (input, state) => void (seen = [isDraft(input), input === payload, state]),
      { draft },
    )
    const before = store.getState()
    send(payload)
    expect(seen.slice(0, 2)).toEqual([draft, !draft])
    expect(seen[2]).toBe(before)
  })

  test("an action patcher cannot change the type, or the caller's action", () => {
    const result = Object.freeze({ type: 'other', payload: 2 })
    const { send } = withPatcher(() => result, { draft, whole: true })
    expect(send(1)).toStrictEqual({ type: 'test', payload: 2, meta: { patched: 'test' } })
    expectWarnings(/another type, "other"/)
  })

  test.each([false, true])('hidden and symbol properties survive (whole action: %s)', (whole) => {
    const [hidden, shown] = [Symbol('hidden'), Symbol('shown')]
    const patcher = whole ? (action) => ({ ...action, payload: 2 }) : () => 2
    const { store } = withPatcher(patcher, { draft, whole })
    for (const key of ['@@saga', 'toString', hidden, shown]) {
      const descriptor = { value: 7, enumerable: key === shown }
      const action = Object.defineProperty({ type: 'test', payload: 1 }, key, descriptor)
      const patched = store.dispatch(action)
      expect(patched.payload).toBe(2)
      expect(Object.getOwnPropertyDescriptor(patched, key)).toMatchObject(descriptor)
    }
  })
})

test('an action patcher may mutate, and remove a field', () => {
  const { send } = withPatcher(
    (action) => {
      action.type = 'other'
      action.payload.n++
      action.meta.by = 'ann'
      delete action.secret
    },
    { whole: true },
  )
  expect(send({ n: 1 }, { meta: { at: 1 }, secret: 1 })).toStrictEqual({
    type: 'test',
    payload: { n: 2 },
    meta: { at: 1, by: 'ann', patched: 'test' },
  })
  expectWarnings(/another type, "other"/)
})

test('an action without a payload gains one only from its patcher', () => {
  const send = (patcher) => withPatcher(patcher).store.dispatch({ type: 'test', error: true })
  const rest = { type: 'test', error: true, meta: { patched: 'test' } }
  expect(send(() => {})).toStrictEqual(rest)
  expect(send(() => 1)).toStrictEqual({ ...rest, payload: 1 })
})

test('mutating and returning the draft itself is allowed', () => {
  expect(patch((line) => Object.assign(line, { n: 2 }), { n: 1 })).toEqual({ n: 2 })
})

test("the caller's objects are neither changed nor frozen, and unchanged parts are shared", () => {
  const payload = { line: { n: 1 }, rest: { list: [] } }
  const patched = patch((draft) => void draft.line.n++, payload)
  expect(payload).toEqual({ line: { n: 1 }, rest: { list: [] } })
  expect(patched.line).toEqual({ n: 2 })
  expect(patched.rest).toBe(payload.rest)
  const parts = [payload, payload.line, payload.rest, patched, patched.line]
  expect(parts.filter((part) => Object.isFrozen(part))).toEqual([])
})

test('a frozen payload can be patched', () => {
  const payload = Object.freeze({ line: Object.freeze({ n: 1 }) })
  expect(patch((draft) => void draft.line.n++, payload)).toEqual({ line: { n: 2 } })
})

test('state that goes into a payload is not frozen, and selectors keep their caches', () => {
  const user = { name: 'ann' }
  const selectName = createSelector([(state) => state.user], ({ name }) => ({ name }))
  const { send } = withPatcher(
    (draft, state) => void Object.assign(draft, { user: state.user, name: selectName(state) }),
    { reducers: { user: () => user } },
  )
  const [first, second] = [send({}).payload, send({}).payload]
  expect(first.user).toBe(user)
  expect(Object.isFrozen(user)).toBe(false)
  expect(second.name).toBe(first.name)
})

test("a write to state that was put in a draft reaches it, and the Toolkit's check says so", () => {
  const user = { name: 'ann' }
  const { send } = withPatcher(
    (line, state) => {
      line.user = state.user
      line.user.name = 'bob'
    },
    { reducers: { user: () => user }, checks: {} },
  )
  if (DEV) expect(() => send({})).toThrow(/state mutation.*user\.name/)
  else send({})
  expect(user.name).toBe('bob')
})

test('Map and Set work, at the top and below', () => {
  const payload = { prices: new Map([['tea', { n: 1 }]]), tags: new Set(['a']) }
  const patched = patch(({ prices, tags }) => {
    prices.get('tea').n++
    tags.add('b')
  }, payload)
  expect(patched).toEqual({ prices: new Map([['tea', { n: 2 }]]), tags: new Set(['a', 'b']) })
  expect(payload).toEqual({ prices: new Map([['tea', { n: 1 }]]), tags: new Set(['a']) })
  expect(patch((tags) => void tags.add('b'), payload.tags)).toEqual(new Set(['a', 'b']))
})

test('dates, errors and class instances pass by reference', () => {
  const [date, error, url] = [new Date(0), new Error('x'), new URLSearchParams()]
  const patched = patch((draft) => void (draft.n = draft.date.setTime(5)), { date, error, url })
  expect(patched.date).toBe(date)
  expect(patched.error).toBe(error)
  expect(patched.url).toBe(url)
  expect(date.getTime()).toBe(5)
  expect(patch((each) => void each.setTime(6), date)).toBe(date)
})

describe('no draft escapes', () => {
  class Box {
    constructor(public item) {}
  }
  const HOLDERS = {
    'on its own': [(item) => item, (held) => held],
    'in an object': [(item) => ({ a: [{ item }] }), (held) => held.a[0].item],
    'under a symbol': [(item) => ({ [Symbol.for('k')]: item }), (held) => held[Symbol.for('k')]],
    'in a Map': [(item) => new Map([[1, { item }]]), (held) => held.get(1).item],
    'as a value of a Map': [(item) => new Map([[1, item]]), (held) => held.get(1)],
    'in a Set': [(item) => new Set([item]), (held) => [...held][0]],
    'in an error': [(cause) => new Error('x', { cause }), (held) => held.cause],
    'in an instance': [(item) => new Box(item), (held) => held.item],
  }

  describe.each(Object.entries(HOLDERS))('%s', (name, [wrap, unwrap]) => {
    const expectPlain = (held, n) => {
      expect(isDraft(unwrap(held))).toBe(false)
      expect(unwrap(held)).toEqual({ n })
    }
    const changed = ({ line }) => Object.assign(line, { n: 2 })

    test('returned', () => {
      expectPlain(
        patch(({ line }) => wrap(line), { line: { n: 1 } }),
        1,
      )
    })
    if (!/symbol|error|instance/.test(name))
      test('assigned into the draft', () => {
        const patcher = (draft) => void (draft.held = wrap(changed(draft)))
        expectPlain(patch(patcher, { line: { n: 1 } }).held, 2)
      })
    test('in a reason', () => {
      const patcher = (draft) => rejectAction(wrap(changed(draft)))
      expectPlain(patch(patcher, { line: { n: 1 } }).reason, 2)
    })
    test('thrown', () => {
      const patcher = (draft) => {
        throw wrap(changed(draft))
      }
      expectPlain(
        thrownBy(() => patch(patcher, { line: { n: 1 } })),
        2,
      )
    })
  })

  if (DEV)
    test.each([
      ['returned in a frozen object', ({ line }) => Object.freeze({ line })],
      ['returned deep in an instance', ({ line }) => new Box({ line })],
      ['in a frozen reason', ({ line }) => rejectAction(Object.freeze({ line }))],
      ['assigned in an instance', (draft) => void (draft.held = new Box(draft.line))],
      ['assigned under a symbol', (draft) => void (draft.held = { [Symbol()]: draft.line })],
      ['assigned inside itself', (draft) => void (draft.held = { draft })],
    ])('development refuses one that is out of reach: %s', (_, patcher) => {
      expect(() => patch(patcher, { line: { n: 1 } })).toThrow('Draft out of reach in: "test"')
    })
})

describe('ordinary input', () => {
  const cyclic = () => {
    const node = { n: 1, child: {} }
    node.child.parent = node
    return node
  }
  const deep = () => {
    let node = { n: 1 }
    for (let depth = 0; depth < 100_000; depth++) node = { n: 1, child: node }
    return node
  }
  const withProto = () => JSON.parse('{"n":1,"child":{},"__proto__":{"polluted":true}}')

  describe.each(Object.entries({ cyclic, deep, withProto }))('a %s payload', (_, make) => {
    test.each([
      ['mutated', (draft) => void draft.n++],
      ['spread', (draft) => ({ ...draft, n: 2 })],
    ])('%s', (_name, patcher) => {
      const payload = make()
      const patched = patch(patcher, payload)
      expect([payload.n, patched.n]).toEqual([1, 2])
      expect(patched.child === payload.child).toBe(true)
      expect(Object.keys(patched)).toEqual(Object.keys(payload))
      expect(patched.polluted).toBeUndefined()
    })

    test('made by the patcher', () => {
      const made = make()
      expect(patch(() => made, {}) === made).toBe(true)
      expect(patch((draft) => void (draft.made = made), {}).made === made).toBe(true)
    })

    test('in a reason, after a mutation', () => {
      const { reason } = patch((draft) => rejectAction(Object.assign(draft, { n: 2 })), make())
      expect(reason.n).toBe(2)
    })
  })

  test('a __proto__ key on the action and its meta', () => {
    const text = '{"type":"test","payload":1,"__proto__":{"a":1},"meta":{"__proto__":{"a":1}}}'
    const patched = withPatcher((n) => n + 1).store.dispatch(JSON.parse(text))
    expect([patched.payload, patched.a, patched.meta.a]).toEqual([2, undefined, undefined])
    expect(JSON.stringify(patched).match(/__proto__/g)).toHaveLength(2)
  })

  test.each(['constructor', '__proto__', 'toString'])('a type named %s', (type) => {
    const { store, patching } = withPatcher(() => {})
    expect(store.dispatch({ type, payload: 1 })).toStrictEqual({ type, payload: 1 })
    patching.createPatchedPayloadAction(type, (n) => n + 1)
    expect(store.dispatch({ type, payload: 1 }).payload).toBe(2)
  })

  test('an action without a prototype', () => {
    const action = Object.assign(Object.create(null), { type: 'test', payload: 1 })
    expect(withPatcher((n) => n + 1).store.dispatch(action).payload).toBe(2)
  })
})

test('development warns once per type of a patcher that takes over 32 ms twice in a row', () => {
  const { send, store, patching } = withPatcher(spend)
  for (const ms of [32, 32, 500, 0, 500, 0]) send(ms)
  expectWarnings()
  for (const ms of [33, 33, 33]) send(ms)
  expectWarnings(/"test" took over 32 ms.*\{ draft: false \}/)
  const also = patching.createPatchedAction('also', () => spend(99))
  store.dispatch(also())
  expectWarnings()
  store.dispatch(also())
  expectWarnings(/"also" took over/)
})
