// A reducer keeps patched actions in rows of its own making, and the app sends them again.
import { createPatchEnhancer } from 'redux-patch-action-enhancer'
import { expectWarnings } from '../support/console'
import { NO_CHECKS, SET_UPS, makeStore, raw, viaJson } from '../support/stores'

/** For each: the row that is kept of an action, and the action that is made of the row. */
const ROWS = {
  'the fields, with the type renamed': [
    ({ type, payload, meta }) => ({ actionType: type, payload, meta }),
    ({ actionType, payload, meta }) => ({ type: actionType, payload, meta }),
  ],
  'no type': [({ payload, meta }) => ({ payload, meta }), (row) => ({ type: 'pay', ...row })],
  'other names, and fields of its own': [
    ({ type, payload, meta }) => ({ kind: type, id: 7, tries: 0, body: payload, info: meta }),
    ({ body, info }) => ({ type: 'pay', payload: body, meta: info }),
  ],
  'a tuple': [
    ({ type, payload, meta }) => [type, payload, meta],
    ([type, payload, meta]) => ({ type, payload, meta }),
  ],
  'the rest, nested': [
    ({ type, ...rest }) => ({ name: type, rest }),
    ({ name, rest }) => ({ type: name, ...rest }),
  ],
  'the request, nested': [
    ({ type, payload, meta }) => ({ request: { name: type, payload }, meta }),
    ({ request, meta }) => ({ type: request.name, payload: request.payload, meta }),
  ],
  'the meta, nested': [
    ({ type, payload, meta }) => ({ name: type, payload, context: { meta } }),
    ({ name, payload, context }) => ({ type: name, payload, ...context }),
  ],
  "the payload's fields": [
    ({ type, payload, meta }) => ({ name: type, ...payload, meta }),
    ({ name, meta, ...payload }) => ({ type: name, payload, meta: { ...meta } }),
  ],
  'the payload as text': [
    ({ type, payload, meta }) => ({ name: type, text: JSON.stringify(payload), meta }),
    ({ name, text, meta }) => ({ type: name, payload: JSON.parse(text), meta: { ...meta } }),
  ],
}

/** For each: how a slice takes a row in, and gives its rows out. */
const TABLES = {
  'a list': [(rows = [], row) => [...rows, row], (rows) => rows],
  'a table': [
    (rows = {}, row) => ({ ...rows, [`id${Object.keys(rows).length}`]: row }),
    Object.values,
  ],
  'the slice itself': [(_, row) => row, (row) => [row]],
}

const ROUNDS = { 'in this session': (state) => state, 'after JSON': viaJson }
const each = (table) => describe.each(Object.entries<any>(table))

each(ROUNDS)('%s', (_, restore) => {
  describe.each(SET_UPS)('$name', ({ withMiddleware }) => {
    /** A store in which `keep` has been given these actions. It keeps no later one. */
    function afterKeeping(keep, actions, options = {}) {
      const outbox = (state = null, action) => {
        if (action.type === 'outbox/set') return action.payload
        return action.type === actions[0].type && isKeeping
          ? keep(state ?? undefined, action)
          : state
      }
      let isKeeping = true
      const made = makeStore({
        withMiddleware,
        reducers: { outbox },
        checks: NO_CHECKS,
        ...options,
      })
      actions.forEach((action) => made.store.dispatch(action))
      isKeeping = false
      const setOutbox = (payload) => made.store.dispatch({ type: 'outbox/set', payload })
      setOutbox(restore(made.store.getState().outbox))
      return {
        ...made,
        setOutbox,
        outbox: made.store.getState().outbox,
        dispatch: made.store.dispatch,
      }
    }

    each(TABLES)('in %s', (_, [add, rowsOf]) => {
      test.each(Object.entries(ROWS))(
        'a row with %s is sent again in silence',
        (_, [toRow, toAction]) => {
          const keep = (rows, action) => add(rows, toRow(action))
          const { dispatch, outbox, paid } = afterKeeping(keep, [raw(1), raw(2)])
          const rows = rowsOf(outbox)
          for (const row of rows) dispatch(toAction(row))
          expect(paid()).toEqual([11, 12, ...[11, 12].slice(-rows.length)])
        },
      )
    })

    const [toRow, toAction] = ROWS['the fields, with the type renamed']
    const append = (rows = [], action) => [...rows, toRow(action)]

    test.each([
      ['has left the outbox', (row) => toAction(row), 1],
      ['is counted', (row) => ({ ...toAction(row), meta: { ...row.meta, tries: 1 } }), 0],
      ['gains a field', (row) => ({ ...toAction(row), sentAt: 1 }), 0],
    ])('so is a row that %s', (_, remake, removed) => {
      const { dispatch, outbox, setOutbox, paid } = afterKeeping(append, [raw(1), raw(2)])
      setOutbox(outbox.slice(removed))
      dispatch(remake(outbox[0]))
      expect(paid()).toEqual([11, 12, 11])
    })

    describe('with a flat action', () => {
      const options = () => ({
        patching: createPatchEnhancer({
          patchers: (builder) =>
            builder.addCase('TIP', (action: any) => void (action.amount += 10)),
        }),
      })
      const tip = { type: 'TIP', amount: 1, isUrgent: true }
      const inList = (rows = [], { type: _type, ...rest }) => [...rows, rest]

      test.each([
        ['in a list', inList, (rows) => rows[0]],
        [
          'that keeps the type',
          (_, { type, ...rest }) => ({ kind: type, ...rest }),
          ({ kind: _kind, ...rest }) => rest,
        ],
      ])('a row %s is sent again in silence', (_, keep, read) => {
        const { dispatch, outbox, reduced } = afterKeeping(keep, [tip], options())
        dispatch({ type: 'TIP', ...read(outbox) })
        expect(reduced.at(-1).amount).toBe(11)
      })

      test('a row that is sent with a further field warns', () => {
        const { dispatch, outbox } = afterKeeping(inList, [tip], options())
        dispatch({ type: 'TIP', ...outbox[0], extra: 5 })
        expectWarnings(/"TIP" was not patched.*state\.outbox\[0\]\.meta\.patched/)
      })
    })
  })
})

test.each([
  ['a value', { amount: 500 }],
  ['fewer fields', {}],
])('a restored row whose payload now has %s is no replay, and warns', (_, payload) => {
  const row = { actionType: 'pay', payload: { amount: 11 }, meta: { patched: 'pay' } }
  const { store, reduced } = makeStore({ reducers: { outbox: () => [row] }, checks: NO_CHECKS })
  store.dispatch({ type: row.actionType, payload, meta: row.meta })
  expect(reduced[0].payload).toBe(payload)
  expectWarnings(/"pay" was not patched.*state\.outbox\[0\]\.meta\.patched/)
})

test.each([3, 30, 1000])(
  'an outbox of %i rows hides no mark that is stored beside it',
  (length) => {
    const meta = () => ({ patched: 'pay' })
    const outbox = Array.from({ length }, () => ({ actionType: 'pay', payload: {}, meta: meta() }))
    const last = { amount: 11, meta: meta() }
    const reducers = { outbox: () => outbox, last: () => last }
    const { store, paid } = makeStore({ reducers, checks: NO_CHECKS })
    store.dispatch({ type: 'pay', payload: { amount: 5 }, meta: { ...last.meta } })
    expect(paid()).toEqual([5])
    expectWarnings(/"pay" was not patched.*state\.last\.meta\.patched/)
  },
)

test("a slice's other field is no row's payload, and warns", () => {
  const form = { saved: { amount: 11 }, draft: { amount: 5 }, meta: { patched: 'pay' } }
  const { store, paid } = makeStore({ reducers: { form: () => form } })
  store.dispatch({ type: 'pay', payload: form.draft, meta: form.meta })
  expect(paid()).toEqual([5])
  expectWarnings(/"pay" was not patched.*state\.form\.meta\.patched/)
})

test('a row with no type may be in a list, a Map or a Set, and hold what cannot be read', () => {
  const { proxy, revoke } = Proxy.revocable({}, {})
  revoke()
  const row = { proxy, body: { amount: 11 }, meta: { patched: 'pay' } }
  for (const outbox of [[row], new Map([['a', row]]), new Map([[row, 1]]), new Set([row])]) {
    const patching = createPatchEnhancer()
    expect(
      patching.patch({ type: 'pay', payload: { amount: 11 }, meta: row.meta }, { outbox }),
    ).toMatchObject(raw(11))
  }
})
