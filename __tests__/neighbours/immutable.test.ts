// Drafts inside instances that keep their values a few objects down.
import { current } from '@reduxjs/toolkit'
import Immutable, { List, Record, fromJS } from 'immutable'
import { JSDOM } from 'jsdom'
import { rejectAction } from 'redux-patch-action-enhancer'
import { DEV, expectWarnings } from '../support/console'
import { withPatcher } from '../support/stores'

const rowsOf = (length) => Array.from({ length }, (_, id) => ({ id, tags: [id] }))
const entriesOf = (rows) => rows.map((row) => [`row${row.id}`, row])
const expectWarning = () => expectWarnings(/"test".*dead draft.*List\(current\(action\.rows\)\)/)

class Box {
  constructor(public item) {}
}
const Row = Record({ id: 0, tags: [] })

const MAKERS = {
  List: (rows) => List(rows),
  Map: (rows) => Immutable.Map(entriesOf(rows)),
  OrderedMap: (rows) => Immutable.OrderedMap(entriesOf(rows)),
  Set: (rows) => Immutable.Set(rows),
  OrderedSet: (rows) => Immutable.OrderedSet(rows),
  'List of Records': (rows) => List(rows.map((row) => Row(row))),
  'OrderedMap of Records': (rows) => Immutable.OrderedMap(entriesOf(rows.map((row) => Row(row)))),
  'List in Maps': (rows) => Immutable.Map().setIn(['a', 'b'], List(rows)),
}
const ENDINGS = {
  returned: (action, rows) => ({ ...action, rows }),
  assigned: (action, rows) => void (action.rows = rows),
}

describe.each(Object.entries(ENDINGS))('%s', (_, end) => {
  const patchedRows = (make, rows) =>
    withPatcher((action) => end(action, make(action.rows)), { whole: true }).send(0, { rows }).rows

  describe.each(Object.entries(MAKERS))('a %s', (_name, make) => {
    test.each([1, 9, 33, 1100, 20_000])('of %i drafts is dead, and development warns', (length) => {
      const made = patchedRows(make, rowsOf(length))
      expect(() => JSON.stringify(made)).toThrow('revoked')
      expectWarning()
    })

    test('is right and quiet with current', () => {
      const made = patchedRows((rows) => make(current(rows)), rowsOf(5))
      expect(made.toJS()).toEqual(make(rowsOf(5)).toJS())
    })
  })

  test.each([2, 5, 20])("an app's own instances, %i deep", (depth) => {
    const nest = (item, levels) => (levels ? new Box(nest(item, levels - 1)) : item)
    patchedRows((rows) => nest(rows, depth), rowsOf(1))
    expectWarning()
  })

  test.each([
    ['a key of a Map', (rows) => new Map([[rows, 1]])],
    ['a value of a Map', (rows) => new Map([[1, rows]])],
    ['an item of a Set', (rows) => new Set([rows])],
  ])('%s in an inner instance', (_name, hold) => {
    patchedRows((rows) => new Box(new Box(hold(rows))), rowsOf(1))
    expectWarning()
  })

  test('values that hold no draft are quiet', () => {
    expect(patchedRows(fromJS, rowsOf(3)).toJS()).toEqual(rowsOf(3))
    expect(patchedRows(List, [1, 2]).toJS()).toEqual([1, 2])
  })
})

test('current comes before filter', () => {
  const { send } = withPatcher((rows) => List(current(rows).filter(({ id }) => id)))
  expect(send(rowsOf(2)).payload.toJS()).toEqual(rowsOf(2).slice(1))
})

test('a reason draws the warning too', () => {
  withPatcher((rows) => rejectAction(List(rows))).send(rowsOf(1))
  expectWarning()
})

test('so does one draft that is added to a large value of the state', () => {
  const byId = Immutable.Map(entriesOf(rowsOf(500)))
  const add = (keep) =>
    withPatcher((row, state) => state.byId.set('new', keep(row)), {
      reducers: { byId: () => byId },
    })
  add(current).send({ id: 1 })
  expectWarnings()
  add((row) => row).send({ id: 1 })
  expectWarning()
})

test('with { draft: false } there is no draft', () => {
  const { send } = withPatcher((rows) => List(rows), { draft: false })
  expect(send(rowsOf(2)).payload.toJS()).toEqual(rowsOf(2))
})

describe('what leads on to the whole application', () => {
  test('a DOM node is quiet', () => {
    const { document } = new JSDOM(`<form>${'<p><input></p>'.repeat(2000)}</form>`).window
    const { send } = withPatcher(({ target }) => ({ source: target }))
    for (const target of [document.forms[0], document.querySelector('input'), document]) {
      expect(send({ target }).payload.source === target).toBe(true)
    }
  })

  test('a big service is searched up to a bound, once, and no getter is run', () => {
    let reads = 0
    const get = jest.fn()
    const part = () =>
      new Proxy(Object.defineProperty(new Box(service), 'state', { get }), {
        ownKeys: (target) => (reads++, Reflect.ownKeys(target)),
      })
    const service = new Box(undefined)
    service.item = new Box(Array.from({ length: 100_000 }, part))
    const { send } = withPatcher(() => ({ service }))
    send({})
    const first = reads
    send({})
    expect([first > 0, first < 20_000, reads, get.mock.calls]).toEqual([DEV, true, first, []])
  })

  test('it hides no List beside it', () => {
    const service = new Box(new Box(rowsOf(100_000)))
    withPatcher((rows) => ({ service, rows: List(rows) })).send(rowsOf(1))
    expectWarning()
  })

  test('a proxy that refuses to be read is passed over', () => {
    const refuse = () => {
      throw new Error('Refused')
    }
    const service = new Box(new Box(new Proxy({}, { get: refuse, ownKeys: refuse })))
    expect(withPatcher(() => service).send({}).payload === service).toBe(true)
  })
})
