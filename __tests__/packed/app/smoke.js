// The library's main job, in whichever environment runs this file. It prints one report, which
// lists what went wrong. It is ES2017, and needs nothing of its host but a way to print.
import * as toolkitModule from '@reduxjs/toolkit'
import * as appImmer from 'immer'
import {
  actionRejected,
  createPatchEnhancer,
  createPatchedAction,
  createPatchedPayloadAction,
  dropAction,
  nothing,
  isDropped,
  isRejectionOf,
  rejectAction,
  unwrapPatch,
} from 'redux-patch-action-enhancer'
import { endlessGetterCases } from './endlessGetters.js'
import { checkNestedDrafts } from './nestedDrafts.js'
import { checkEdits, reducerOf, show } from './edits.js'
import { sharedPartCases } from './sharedParts.js'

// Toolkit 1.9 has no named exports for a native ES module.
const toolkit = toolkitModule.configureStore ? toolkitModule : Reflect.get(toolkitModule, 'default')
const { configureStore, createNextState, current, original } = toolkit

const faults = []
const ofSecondImmer = []
console.warn = console.error = (message) =>
  (/Two copies of immer/.test(message) ? ofSecondImmer : faults).push(`Printed: ${message}`)

function expect(title, run, expected) {
  try {
    const got = show(run())
    if (got !== show(expected)) faults.push(`${title}: ${got}`)
  } catch (error) {
    faults.push(`${title}: ${error}`)
  }
}

const addToCart = createPatchedPayloadAction('cart/add', (line, state) =>
  Object.assign({}, current(line), { by: state.user }),
)
const pay = createPatchedPayloadAction('pay', (payment, state) => {
  payment.amount += state.fee
  if (payment.amount > 100) return rejectAction({ payment })
})

function makeStore(withMiddleware) {
  const patching = createPatchEnhancer()
  const logged = []
  const relay = (api) => (next) => (action) => {
    if (pay.match(action)) logged.push(action.payload.amount)
    return action.type === 'relay' ? api.dispatch(action.payload) : next(action)
  }
  const store = configureStore({
    reducer: {
      paid: toolkit.createReducer([], (builder) =>
        builder.addCase(pay, (list, { payload }) => void list.push(payload.amount)),
      ),
      log: toolkit.createReducer([], (builder) =>
        builder.addCase(pay, (log, action) => void log.push(action)),
      ),
      fee: () => 10,
      user: () => 'guest',
    },
    middleware: (getDefault) =>
      getDefault({ serializableCheck: false, immutableCheck: { warnAfter: Infinity } })
        .prepend(withMiddleware ? [patching.middleware] : [])
        .concat(relay),
    enhancers: (defaults) =>
      typeof defaults === 'function' ? defaults().prepend(patching) : [patching, ...defaults],
  })
  return { store, patching, logged }
}

for (const withMiddleware of [false, true]) {
  const paid = [11, 11, 12, 13].concat(withMiddleware ? [14] : [])
  expect(
    'each action is patched once',
    () => {
      const { store, logged } = makeStore(withMiddleware)
      const patched = store.dispatch(Object.assign(pay({ amount: 1 }), { meta: { at: 1 } }))
      store.dispatch(JSON.parse(JSON.stringify(patched)))
      store.dispatch(Object.assign({}, patched, { payload: { amount: 2 } }))
      store.dispatch((dispatch) => dispatch(pay({ amount: 3 })))
      if (withMiddleware) store.dispatch({ type: 'relay', payload: pay({ amount: 4 }) })
      return [store.getState().paid, logged]
    },
    [paid, paid],
  )
}

expect(
  'a reducer keeps patched actions, which are not patched again',
  () => {
    const { store } = makeStore(true)
    for (const fields of [{}, { meta: { at: 1 } }, { meta: 'note' }]) {
      store.dispatch(Object.assign(pay({ amount: 1 }), fields))
    }
    for (const kept of store.getState().log) store.dispatch(kept)
    store.dispatch(Object.assign({}, store.getState().log[0], { payload: { amount: 2 } }))
    return store.getState().log.map((action) => action.payload.amount)
  },
  [11, 11, 11, 11, 11, 11, 12],
)

const { store, patching } = makeStore(true)
let defined = 0
function patch(patcher, payload, define = createPatchedPayloadAction) {
  return store.dispatch(define(`test/${defined++}`, patcher)(payload)).payload
}
const line = () => ({ id: 'tea', qty: 2, note: { text: 'hot' } })
const changed = { id: 'tea', qty: 3, note: { text: 'hot' } }
const more = (draft) => (draft.qty++, draft)

expect(
  "a creator's action is plain data",
  () => Object.getOwnPropertyDescriptors(pay(1)),
  Object.getOwnPropertyDescriptors(toolkit.createAction('pay')(1)),
)
expect('current', () => store.dispatch(addToCart({ id: 'tea', qty: 2 })).payload, {
  id: 'tea',
  qty: 2,
  by: 'guest',
})
expect(
  'current and original, after a change',
  () =>
    patch((draft) => void (more(draft).was = [current(draft).qty, original(draft).qty]), line())
      .was,
  [3, 2],
)
expect('createNextState', () => patch((draft) => createNextState(draft, more), line()), changed)
expect(
  'an entity adapter, and its draft-safe selectors',
  () => {
    const adapter = toolkit.createEntityAdapter({ sortComparer: (a, b) => a.id - b.id })
    return patch(
      (table) => {
        adapter.addOne(table, { id: 1 })
        table.all = adapter.getSelectors().selectAll(table)
      },
      { ids: [2], entities: { 2: { id: 2 } } },
    ).all
  },
  [{ id: 1 }, { id: 2 }],
)
expect('drafts in a result', () => patch((draft) => ({ note: draft.note }), line()), {
  note: { text: 'hot' },
})
expect(
  'a rejection, after a change',
  () => {
    const result = store.dispatch(pay({ amount: 100 }))
    return [actionRejected.match(result), result.payload.reason]
  },
  [true, { payment: { amount: 110 } }],
)
expect(
  'a dropped action',
  () => {
    let calls = 0
    const unsubscribe = store.subscribe(() => calls++)
    const drop = createPatchedPayloadAction('drop', () => dropAction('same'))
    const results = [store.dispatch(drop()), store.dispatch((dispatch) => dispatch(drop()))]
    unsubscribe()
    return [calls, results.map(({ payload, meta }) => [payload.reason, meta])]
  },
  [0, Array(2).fill(['same', { dropped: true }])],
)
expect(
  'an instance whose getter throws, with a draft in a field',
  () => {
    const view = Object.defineProperty(new (class View {})(), 'storage', {
      enumerable: true,
      get() {
        throw new Error('Denied')
      },
    })
    const copy = (draft) => ((view.note = draft.note), Object.assign({}, draft, { by: 'ann' }))
    return patch(copy, Object.assign(line(), { view })).view.note
  },
  { text: 'hot' },
)
expect(
  'injected rules',
  () => {
    const inject = () =>
      patching.injectPatchers('tips', (builder) =>
        builder.addCase('tip', (action) => void action.payload++),
      )
    const tip = () => store.dispatch({ type: 'tip', payload: 1 }).payload
    inject()
    const remove = inject()
    return [tip(), (remove(), tip())]
  },
  [2, 1],
)
expect('nothing', () => patch(() => nothing, line()) === undefined, true)
expect(
  'nested actions, through .patch',
  () => {
    const each = (actions, state) => actions.map((action) => patching.patch(action, state))
    return patch(each, [pay({ amount: 1 })])[0].payload
  },
  { amount: 11 },
)
expect(
  'nothing is frozen, and what is unchanged is shared',
  () => {
    const [given, added] = [line(), {}]
    const patched = patch((draft) => void (more(draft).added = added), given)
    return [
      given.qty,
      patched.note === given.note,
      [given, given.note, added, patched].some(Object.isFrozen),
    ]
  },
  [2, true, false],
)
function cyclic() {
  const given = line()
  given.note.line = given
  return given
}
expect('a cyclic payload', () => patch(more, cyclic()).qty, 3)

// Where a reducer can edit one, a patcher can do all else with it too.
let toolkitEditsCycles = true
try {
  createNextState(cyclic(), more)
} catch (error) {
  toolkitEditsCycles = !error
}
const oslo = () => ({ city: 'Oslo' })
expect(
  'a loop that pushes one part many times',
  () =>
    patch(
      (order) => {
        for (const sku of order.skus) order.parcels.push({ sku, to: order.address })
      },
      { skus: [1, 2, 3, 4, 5], address: oslo(), parcels: [] },
    ).parcels,
  [1, 2, 3, 4, 5].map((sku) => ({ sku, to: oslo() })),
)
expect(
  'a changed part in a second place',
  () =>
    patch(
      (order) => {
        order.address.city = 'Bergen'
        order.billing = { to: order.address }
      },
      { address: oslo() },
    ),
  { address: { city: 'Bergen' }, billing: { to: { city: 'Bergen' } } },
)

const withTags = () => ({ tags: new Set(['a']), prices: new Map([['tea', { n: 1 }]]) })
function changeTags(draft) {
  draft.tags.add('b')
  draft.prices.get('tea').n++
}
const changedTags = { tags: ['a', 'b'], prices: [['tea', { n: 2 }]] }
expect('Map and Set', () => patch(changeTags, withTags()), changedTags)
expect('reducers still freeze', () => Object.isFrozen(createNextState(line(), more)), true)

for (const [owner, produce] of Object.entries({
  Toolkit: createNextState,
  app: appImmer.produce,
})) {
  const spread = (draft) => Object.assign({}, current(draft))
  const whole = (action) => ({ payload: spread(action.payload) })
  for (const args of [[spread], [() => {}], [whole, createPatchedAction]]) {
    expect(
      `a payload that is a draft of the ${owner}'s immer`,
      () => {
        let patched
        produce(line(), (draft) => void (patched = patch(args[0], more(draft), args[1])))
        return patched
      },
      changed,
    )
  }
}

// Where the Toolkit's immer has Map and Set support, its helpers work on such payloads too.
let toolkitHasMapSet = true
try {
  createNextState(withTags(), changeTags)
} catch (error) {
  toolkitHasMapSet = !error
}
if (toolkitHasMapSet) {
  expect(
    'current, with Map and Set',
    () => patch((draft) => (changeTags(draft), rejectAction(current(draft))), withTags()).reason,
    changedTags,
  )
}

// Only development adds advice to an error.
let mode
try {
  createPatchedAction('')
} catch (error) {
  mode = error.message.endsWith('""') ? 'production' : 'development'
}

// A second immer cannot draft the payload with a Map, nor an old one the cycle. Development says so.
expect(
  'the warnings of a second immer',
  () => ofSecondImmer.length,
  mode === 'development' && !toolkitHasMapSet ? (toolkitEditsCycles ? 1 : 2) : 0,
)

if (toolkitEditsCycles) {
  const copyTwice = (draft) => void (draft.copies = [{ of: draft.size }, current(draft.size)])
  expect(
    'a cyclic payload, with a part in several places',
    () => patch(copyTwice, Object.assign(cyclic(), { size: { ml: 1 } })).copies,
    [{ of: { ml: 1 } }, { ml: 1 }],
  )
}

for (const depth of [99, 100, 101, 200, 5000]) {
  expect(
    `a payload that is ${depth} levels deep`,
    () => {
      let [objects, arrays] = [{}, []]
      for (let level = 1; level < depth; level++) [objects, arrays] = [{ objects }, [arrays]]
      const change = (draft) => void (draft.qty = (depth < 500 ? current(draft) : draft).qty + 1)
      return [objects, arrays].map((deep) => patch(change, { qty: 2, deep }).qty)
    },
    [3, 3],
  )
}

// A Toolkit whose immer has no Map and Set support cannot say what is right.
if (!toolkitHasMapSet) appImmer.enableMapSet()
const reduce = toolkitHasMapSet ? reducerOf(toolkit) : appImmer.produce
expect('generated edits', () => checkEdits(400, toolkit, reduce).slice(0, 3), [])
expect(
  'generated edits, on payloads that share parts',
  () => checkEdits(200, toolkit, reduce, { sharesParts: true }).slice(0, 3),
  [],
)
for (const each of sharedPartCases(toolkit)) expect(...each)
for (const each of endlessGetterCases(toolkit)) expect(...each)
const lookalike = Object.assign(
  new (class Action {})(),
  actionRejected({ action: { type: 'pay' } }),
  { meta: { dropped: true } },
)
const noRejections = [null, undefined, 1, { type: 'pay' }, lookalike]
expect('isDropped', () => noRejections.some(isDropped), false)
expect('isRejectionOf', () => noRejections.some(isRejectionOf(toolkit.createAction('pay'))), false)
expect('unwrapPatch', () => noRejections.every((value) => unwrapPatch(value) === value), true)
expect(
  'an actionRejected that is returned for no payload',
  () => {
    const patching = createPatchEnhancer()
    const stop = patching.createPatchedPayloadAction('stop', () => actionRejected({}))
    const { type } = patching.patch(stop(), {})
    const isWarned = /does not reject/.test(faults[faults.length - 1])
    if (isWarned) faults.pop()
    return [type, isWarned]
  },
  ['stop', mode === 'development'],
)
expect(
  'a rule for every dispatch meets a queued action, whose fee is added once',
  () => {
    const gate = (action, { user }) => (user ? action : dropAction())
    const patchers = (builder) => builder.addCase(pay, gate, { everyDispatch: true })
    const { patch } = createPatchEnhancer({ patchers })
    const state = { fee: 10, user: 'ann' }
    const queued = JSON.parse(JSON.stringify(patch(pay({ amount: 1 }), state)))
    return [patch(queued, state).payload, isDropped(patch(queued, { fee: 10 }))]
  },
  [{ amount: 11 }, true],
)
const produce = toolkitHasMapSet ? createNextState : appImmer.produce
expect('nested drafts', () => checkNestedDrafts(100, toolkit, produce).slice(0, 3), [])
if (typeof Set.prototype.union === 'function') {
  const ask = (tags) => [tags.isSubsetOf(new Set()), [...tags.union(new Set(['b']))]]
  // Before immer 11.2.26, they take any draft for empty.
  let byImmer
  produce(withTags(), ({ tags }) => void (byImmer = ask(tags)))
  expect(
    "Set's newer methods see a draft as in immer itself, and a copy of it whole",
    () => patch(({ tags }) => [ask(tags), ask(new Set(tags))], withTags()),
    [byImmer, [false, ['a', 'b']]],
  )
}

// Hermes has `print`, and no console of its own.
const say =
  typeof globalThis.print === 'function' && !globalThis.document ? globalThis.print : console.log
say(`REPORT ${JSON.stringify({ mode, sharesImmer: toolkitHasMapSet, faults })}`)
