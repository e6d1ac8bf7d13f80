import { createAction } from 'redux-actions'
import { createPatchEnhancer, dropAction, rejectAction } from 'redux-patch-action-enhancer'
import { DEV, expectWarnings } from '../support/console'
import { makeStore, pay, raw, withPatcher } from '../support/stores'

const logged = []
beforeEach(() => {
  logged.length = 0
  jest.spyOn(console, 'log').mockImplementation((text) => logged.push(text))
})
const expectLogs = (...logs) =>
  expect(logged).toEqual(
    DEV ? logs.map((lines) => `[redux-patch-action-enhancer] ${lines.join('\n')}`) : [],
  )
const traced = (patchers?) => createPatchEnhancer({ trace: true, patchers })
function traceOf(patcher, payload, draft = true) {
  withPatcher(patcher, { patching: traced(), draft }).send(payload)
  return logged[0]
    .split('\n')
    .slice(2)
    .map((line) => line.trim())
}

test('it names each patcher that ran, and each path that it changed, once', () => {
  function sign(action) {
    action.meta = { by: 'ann' }
    delete action.payload.secret
  }
  const patching = traced((builder) =>
    builder
      .addCase('pay', sign)
      .addCase('pay', () => {})
      .addMatcher(() => false, sign)
      .addMatcher(
        ({ type }) => type === 'pay',
        ({ payload }) => void payload.tags.push('b'),
      ),
  )
  const { store } = makeStore({ patching, withMiddleware: true })
  store.dispatch(store.dispatch({ type: 'pay', payload: { amount: 1, secret: true, tags: ['a'] } }))
  store.dispatch({ type: 'other' })
  expectLogs(
    [
      '"pay" was patched',
      '  addFee',
      '    payload.amount: 1 → 11',
      '  sign',
      '    payload.secret: true → undefined',
      '    meta: undefined → { by: "ann" }',
      '  addCase #2',
      '    no change',
      '  addMatcher #2',
      '    payload.tags[1]: undefined → "b"',
    ],
    ['"pay" is marked as patched, and skips its ordinary patchers'],
  )
})

test('it shows who rejected, and keeps nested actions apart', () => {
  const patching = traced((builder) => builder.addCase('batch', () => rejectAction({ code: 401 })))
  patching.createPatchedPayloadAction(
    'batch',
    (action, state) => void patching.patch(action, state),
  )
  patching.patch({ type: 'batch', payload: raw() }, { fee: 10 })
  expectLogs(
    ['"pay" was patched', '  addFee', '    payload.amount: 1 → 11'],
    [
      '"batch" was rejected',
      '  createPatchedPayloadAction',
      '    no change',
      '  addCase #1',
      '    rejected: { code: 401 }',
    ],
  )
})

test('a matcher picks the actions to trace, as they were dispatched', () => {
  const patching = createPatchEnhancer({ trace: ({ payload }) => payload.amount === 2 })
  const amounts = [1, 2, 3].map((amount) => patching.patch(raw(amount), { fee: 1 }).payload.amount)
  expect(amounts).toEqual([2, 3, 4])
  expectLogs(['"pay" was patched', '  addFee', '    payload.amount: 2 → 3'])
})

test.each([
  ['of ours', pay],
  ['of redux-actions', createAction('pay')],
  ['with only a type', Object.assign(() => raw(), { type: 'pay' })],
])('so does a creator %s', (_, trace) => {
  const patchers = (builder) => builder.addCase('other', () => {})
  const { patch } = createPatchEnhancer({ trace, patchers })
  for (const action of [raw(), { type: 'other' }]) patch(action, { fee: 1 })
  expectLogs(['"pay" was patched', '  addFee', '    payload.amount: 1 → 2'])
})

test('a matcher that throws costs no action', () => {
  const patching = createPatchEnhancer({ trace: ({ meta }) => meta.isTraced })
  const { store, paid } = makeStore({ patching })
  store.dispatch(raw())
  expect(paid()).toEqual([11])
  expectWarnings(/"pay" was not traced.*TypeError/)
})

test('an injected rule without a name is listed with its feature', () => {
  const patching = traced((builder) => builder.addCase('a', () => {}))
  patching.injectPatchers('gifts', (builder) =>
    builder.addCase('a', () => {}).addMatcher(Boolean, () => {}),
  )
  patching.patch({ type: 'a' }, {})
  const names = ['addCase #1', 'addCase #1 of "gifts"', 'addMatcher #1 of "gifts"']
  expectLogs(['"a" was patched', ...names.flatMap((name) => [`  ${name}`, '    no change'])])
})

test('it is off unless asked for', () => {
  makeStore().store.dispatch(raw())
  expectLogs()
})

if (DEV) {
  test('it shows each kind of value', () => {
    class Box {
      n = 1
    }
    const made = {
      'a b': new Date(0),
      set: new Set([1n]),
      box: new Box(),
      error: new Error('x'),
      run() {},
    }
    const patcher = (draft) => void Object.assign(draft, made).prices.set('tea', Symbol('free'))
    expect(traceOf(patcher, { prices: new Map([['tea', 1]]) })).toEqual([
      'payload.prices.tea: 1 → Symbol(free)',
      'payload["a b"]: undefined → Date(1970-01-01T00:00:00.000Z)',
      'payload.set: undefined → Set(1)',
      'payload.box: undefined → Box { n: 1 }',
      'payload.error: undefined → Error: x',
      'payload.run: undefined → function run',
    ])
  })

  const rows = (n) => Array.from({ length: 100_000 }, () => ({ n }))
  const cyclic = (n) => {
    const node = { n }
    return Object.assign(node, { left: node, right: node, up: node })
  }
  const deep = (n) => rows(0).reduce((child) => ({ child }), n)

  test('it finds one change among many rows, and in a cycle', () => {
    expect(traceOf((draft) => void draft[99_999].n++, rows(1))).toEqual(['payload[99999].n: 1 → 2'])
    logged.length = 0
    expect(traceOf(() => cyclic(2), cyclic(1), false)).toEqual(['payload.n: 1 → 2'])
  })

  test.each([
    ['many changes', rows(1), rows(2)],
    ['many equal copies', rows(1), rows(1)],
    ['a large new value', 1, { text: 'x'.repeat(1e6), rows: rows(1) }],
    ['a cyclic new value', 1, cyclic(2)],
    ['a deep change', deep(1), deep(2)],
  ])('it is bounded for %s', (_, payload, result) => {
    const lines = traceOf(() => result, payload, false)
    expect(lines.length).toBeLessThanOrEqual(21)
    expect(Math.max(...lines.map(({ length }) => length))).toBeLessThan(250)
    expect(lines.at(-1)).toContain('…')
  })
}

test('it says that an action was dropped', () => {
  traced((builder) => builder.addCase('a', () => dropAction('same'))).patch({ type: 'a' }, {})
  expectLogs(['"a" was dropped', '  addCase #1', '    dropped: "same"'])
})

if (DEV)
  test('it compares a part that stands in many places once', () => {
    const rows = (last) => {
      const owner = { team: Array.from({ length: 500 }, () => ({})) }
      return Array.from({ length: 100 }, (_, id) => ({ id: id === 99 ? last : id, owner }))
    }
    expect(traceOf(() => rows('b'), rows('a'), false)).toEqual(['payload[99].id: "a" → "b"'])
  })

describe('a marked action', () => {
  const marked = (type) => ({ ...raw(11), type, meta: { patched: type } })
  const addGate = (type) => (builder) => builder.addCase(type, () => {}, { everyDispatch: true })

  test('is said to skip its ordinary patchers, ahead of the rules for every dispatch', () => {
    makeStore({ patching: traced(addGate('pay')) }).store.dispatch(marked('pay'))
    expectLogs(
      ['"pay" is marked as patched, and skips its ordinary patchers'],
      ['"pay" was let through', '  addCase #1', '    no change'],
    )
  })

  test('skips nothing if its type has no ordinary patcher, or if it was changed', () => {
    const { patch } = traced(addGate('edit'))
    patch(marked('edit'), {})
    patch(marked('other'), {})
    patch(
      { ...createPatchEnhancer().patch(raw(), { fee: 10 }), payload: { amount: 2 } },
      { fee: 10 },
    )
    expectLogs(
      ['"edit" was let through', '  addCase #1', '    no change'],
      ['"pay" was patched', '  addFee', '    payload.amount: 2 → 12'],
    )
  })

  test("has no line unless the option's matcher picks it", () => {
    const { patch } = createPatchEnhancer({ trace: ({ payload }) => payload.amount === 2 })
    patch(marked('pay'), {})
    expectLogs()
  })
})
