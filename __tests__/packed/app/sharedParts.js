// Payloads that reach one part by very many paths. Reads of that part are counted, and nothing is
// timed. It is ES2017, and runs in every environment.
import { createPatchEnhancer, dropAction } from 'redux-patch-action-enhancer'

const ROWS = 60
// Several walks may each meet the shared part from every row. Its paths run into the millions.
const MAX_READS = 1500

const range = (length) => Array.from({ length }, (_, index) => index)

/** Each gives rows that all lead to `shared`. */
const PAYLOADS = {
  'tasks that each need the two before'(shared) {
    const tasks = [{ id: 0, deps: [shared] }]
    for (let id = 1; id < ROWS; id++) tasks.push({ id, deps: tasks.slice(-2) })
    return tasks
  },
  'rows with one large owner'(shared) {
    const owner = { team: range(200).map(() => shared) }
    return range(ROWS).map((id) => ({ id, deps: [], owner }))
  },
}

/** Each has a rule, and a question about the patched action with its right answer. */
const RULES = {
  'does nothing': [() => {}, ({ payload }, given) => payload === given, true],
  'only reads': [
    ({ payload }) => void payload.rows[40].deps.length,
    ({ payload }, given) => payload === given,
    true,
  ],
  'sets meta': [
    (action) => void (action.meta = Object.assign({}, action.meta, { by: 'ann' })),
    ({ meta, payload }, given) => [meta.at, meta.by, payload === given],
    [1, 'ann', true],
  ],
  'edits a top field': [
    ({ payload, meta }) => void (payload.title = `${payload.title} ${meta.at}`),
    ({ payload }, given) => [payload.title, payload.rows === given.rows],
    ['Plan 1', true],
  ],
  'edits a row': [
    ({ payload }) => void (payload.rows[40].id = 'done'),
    ({ payload: { rows } }, given) => [rows[40].id, rows[41] === given.rows[41]],
    ['done', true],
  ],
  'moves an edited row, and uses it twice': [
    ({ payload }) => {
      const row = payload.rows.pop()
      row.id = 'next'
      payload.next = { row, again: [row] }
    },
    ({ payload: { next, rows } }) => [next.row.id, next.again[0] === next.row, rows.length],
    ['next', true, ROWS - 1],
  ],
  'returns a copy': [
    (action) => Object.assign({}, action, { payload: { rows: action.payload.rows.slice(1) } }),
    ({ payload }, given) => payload.rows[0] === given.rows[1],
    true,
  ],
  'edits, and drops the action': [
    ({ payload }) => dropAction((payload.title = 'Late')),
    ({ payload }) => payload.reason,
    'Late',
  ],
}

function countedPart() {
  let reads = 0
  return {
    get name() {
      if (++reads > MAX_READS) throw new Error('The shared part is read once for each path')
      return 'shared'
    },
  }
}

/** Gives `[title, run, expected]` for each case. */
export function sharedPartCases(toolkit) {
  const cases = []
  for (const [shape, makeRows] of Object.entries(PAYLOADS)) {
    const add = (title, run, expected) =>
      cases.push([`${shape}: ${title}`, () => run(makeRows(countedPart())), expected])
    const send = (define, payload) => {
      const patching = createPatchEnhancer()
      define(patching)
      const store = toolkit.legacy_createStore(() => null, patching)
      return store.dispatch({ type: 'plan', payload, meta: { at: 1 } })
    }
    const asRule = (rule) => (patching) =>
      patching.injectPatchers('plan', (builder) => builder.addCase('plan', rule))
    const asCreator = (patcher) => (patching) =>
      patching.createPatchedPayloadAction('plan', patcher)

    for (const [name, [rule, ask, expected]] of Object.entries(RULES)) {
      const run = (rows) => {
        const given = { title: 'Plan', rows }
        return ask(send(asRule(rule), given), given)
      }
      add(`a rule that ${name}`, run, expected)
    }

    const append = asCreator((rows) => void rows.push({ id: 'new' }))
    add('the payload is the list', (rows) => send(append, rows).payload.length, ROWS + 1)

    const finish = asCreator(({ byId }) => void (byId.get(40).id = 'done'))
    const inMap = (rows) => send(finish, { byId: new Map(rows.entries()) }).payload.byId.get(40).id
    add('the rows are in a Map', inMap, 'done')

    const fromEdit = (rows) => {
      let patched
      toolkit.createNextState({ title: 'Plan', rows }, (draft) => {
        draft.title = 'Mine'
        patched = send(asRule(RULES['sets meta'][0]), draft)
        draft.title = 'Later'
      })
      return [patched.payload.title, patched.payload.rows[40].id]
    }
    add("the payload is the app's own draft", fromEdit, ['Mine', 40])
  }
  return cases
}
