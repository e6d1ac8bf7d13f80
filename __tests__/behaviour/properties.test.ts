import { instrument } from '@redux-devtools/instrument'
import fc from 'fast-check'
import { isDraft } from 'immer'
import { createPatchEnhancer, rejectAction } from 'redux-patch-action-enhancer'
import { takeWarnings } from '../support/console'
import { NO_CHECKS, makeStore, on, viaJson, withPatcher } from '../support/stores'

const SETTINGS = { seed: 20261, numRuns: 400 }

function partsOf(value, parts = new Set()) {
  if (typeof value !== 'object' || !value || parts.has(value)) return parts
  parts.add(value)
  const children = value instanceof Map || value instanceof Set ? [...value] : Object.values(value)
  for (const child of children) partsOf(child, parts)
  return parts
}
const draftsIn = (value) => [...partsOf(value)].filter(isDraft)
const frozenIn = (value) => [...partsOf(value)].filter((part) => Object.isFrozen(part))

// What middleware does to a payment on its way down. `key` is where the action has its data.
const MIDDLEWARE = {
  copy: (action, next) => next({ ...action }),
  json: (action, next) => next(viaJson(action)),
  rebuild: (action, next, _api, key) => next({ type: action.type, [key]: action[key] }),
  newMeta: (action, next) => next({ ...action, meta: {} }),
  newPayload: (action, next, _api, key) => next({ ...action, [key]: { ...action[key] } }),
  chatter: (action, next, api) => (api.dispatch({ type: 'other' }), next(action)),
}

const ROUTES = {
  direct: (store, action) => store.dispatch(action),
  thunk: (store, action) => store.dispatch((dispatch) => dispatch((inner) => inner(action))),
  middleware: (store, payload) => store.dispatch({ type: 'viaDispatch', payload }),
  next: (store, payload) => store.dispatch({ type: 'viaNext', payload }),
}

// Where an action comes from: nowhere, or the last one that was patched, in any store.
const SOURCES = {
  fresh: (_last, data, meta) => ({ type: 'pay', ...data, ...meta }),
  newPayload: (last, data) => ({ ...last, ...data }),
  again: (last) => last,
  queued: (last) => viaJson(last),
}

const keyOf = (object) => fc.constantFrom(...Object.keys(object))
const storeShape = fc
  .record({
    withMiddleware: fc.boolean(),
    middlewareIsFirst: fc.boolean(),
    withDevTools: fc.boolean(),
    holds: fc.constantFrom('never', 'never', 'thenNext', 'thenDispatch'),
    middleware: fc.array(keyOf(MIDDLEWARE), { maxLength: 3 }),
  })
  .filter(({ withMiddleware, holds, middleware }) => {
    if (holds === 'never' || (holds === 'thenDispatch' && withMiddleware)) return true
    // The documented limit: nothing knows an action that was deferred and has lost its mark.
    return keepsMark({ withMiddleware, middleware })
  })
const stepShape = fc.record({
  store: fc.nat(),
  route: keyOf(ROUTES),
  source: keyOf(SOURCES),
  outcome: fc.constantFrom('mutate', 'return', 'mutate', 'return', 'throw', 'misuse', 'reject'),
  fee: fc.integer({ min: 1, max: 9 }),
  data: fc.json({ maxDepth: 2 }),
  meta: fc.constantFrom({}, { meta: { at: 1 } }, { meta: 'note' }, { meta: null }),
  loadsChunk: fc.boolean(),
})

function patcher(payload, { fee }) {
  if (payload.outcome === 'return') return { ...payload, fees: [...payload.fees, fee] }
  payload.fees.push(fee)
  if (payload.outcome === 'throw') throw new Error('failed')
  if (payload.outcome === 'misuse') return {}
  if (payload.outcome === 'reject') return rejectAction({ payload })
}

function flatPatcher(action, state) {
  const result = patcher(action.line, state)
  return result?.fees ? { ...action, line: result } : result
}

function open(patching, key, shape) {
  const { withMiddleware, middlewareIsFirst, withDevTools, holds, middleware } = shape
  const held = []
  const released = new WeakSet()
  const hold = on('pay', (action, next, api) => {
    const marked = action.meta?.patched ?? action.patched
    if (holds === 'never' || !marked || released.has(action)) return next(action)
    const copy = { ...action }
    released.add(copy)
    held.push(() => (holds === 'thenNext' ? next : api.dispatch)(copy))
  })
  const made = makeStore({
    patching,
    withMiddleware,
    middlewareIsFirst,
    inner: withDevTools ? [instrument()] : [],
    checks: NO_CHECKS,
    reducers: {
      paid: (paid = [], action) => (action.type === 'pay' ? [...paid, action[key].fees] : paid),
      chunks: (sum = 0, { type, payload }) => (type.startsWith('chunk/') ? sum + payload : sum),
    },
    middleware: [
      on('viaDispatch', ({ payload }, _next, api) => api.dispatch(payload)),
      hold,
      ...middleware.map((name) => on('pay', (...args) => MIDDLEWARE[name](...args, key))),
      on('viaNext', ({ payload }, next) => next(payload)),
    ],
  })
  return { ...made, ...shape, held, model: [] }
}

test('on any store and route, each action is patched exactly once, or changes nothing', () => {
  const stores = fc.array(storeShape, { minLength: 1, maxLength: 3 })
  const stepLists = fc.array(stepShape, { maxLength: 12 })
  const keys = fc.constantFrom('payload', 'line')
  const property = fc.property(stores, stepLists, keys, (shapes, steps, key) => {
    let last
    let chunks = 0
    const patching = createPatchEnhancer({
      onPatch: (patched) => void (patched.type === 'pay' && (last = patched)),
    })
    if (key === 'payload') patching.createPatchedPayloadAction('pay', patcher)
    else patching.createPatchedAction('pay', flatPatcher)
    const opened = shapes.map((shape) => open(patching, key, shape))

    for (const step of steps) {
      const { store, model, held, reduced, ...shape } = opened[step.store % opened.length]
      const source = last && isWithinLimits(step, shape, last) ? step.source : 'fresh'
      const isNew = source === 'fresh' || source === 'newPayload'
      const payload = { fees: [], outcome: step.outcome, data: JSON.parse(step.data) }
      const action = SOURCES[source](last, { [key]: payload }, step.meta)
      const sent = JSON.stringify(action)
      store.dispatch({ type: 'fee/set', payload: step.fee })
      const before = store.getState()
      const stateText = JSON.stringify(before)

      let result
      try {
        result = ROUTES[step.route](store, action)?.type
        for (const release of held.splice(0)) release()
      } catch (error) {
        result = error.message
      }

      if (!isNew) model.push(action[key].fees)
      else if (step.outcome === 'mutate' || step.outcome === 'return') model.push([step.fee])
      else {
        const refusal = isEarly(step, shape) ? '@@patch/rejected' : 'Rejected after middleware'
        const failures = { throw: 'failed', misuse: 'mutated and returned', reject: refusal }
        expect(result).toContain(failures[step.outcome])
        expect(store.getState()).toBe(before)
      }
      expect([JSON.stringify(action), JSON.stringify(before)]).toEqual([sent, stateText])
      expect([...frozenIn([action, before]), ...draftsIn(reduced)]).toEqual([])
      expect(reduced.filter((each) => Object.keys(each).includes('patched'))).toEqual([])

      // Under the DevTools, this replays all that came before.
      if (step.loadsChunk) {
        const type = `chunk/${chunks++}`
        store.dispatch({ type, payload: 1 })
        const state = store.getState()
        patching.createPatchedPayloadAction(type, (n) => n + 100)
        store.replaceReducer(shape.reducer)
        expect(store.getState()).toEqual(state)
      }
      for (const each of opened) expect(each.paid()).toEqual(each.model)
    }

    const hasMiddlewareAhead = shapes.some((each) => each.withMiddleware && !each.middlewareIsFirst)
    const expected = hasMiddlewareAhead
      ? /only at the reducer|saw "pay" before/
      : /only at the reducer/
    expect(takeWarnings().filter((text) => !expected.test(text))).toEqual([])
  })
  fc.assert(property, SETTINGS)
})

/** Whether the route passes `store.dispatch`, a thunk's `dispatch` or `.middleware`. */
function isEarly({ route }, { withMiddleware }) {
  return route === 'direct' || route === 'thunk' || (route === 'middleware' && withMiddleware)
}

function keepsMark({ withMiddleware, middleware }) {
  const losing = ['rebuild', 'newMeta', ...(withMiddleware ? [] : ['newPayload'])]
  return !middleware.some((name) => losing.includes(name))
}

/** Where only the reducer is guarded, it has nothing but the mark to go by. */
function isWithinLimits(step, shape, last) {
  const isStale = step.source === 'newPayload'
  // A mark on the action itself remembers nothing, once it is copied.
  if (isStale && last.patched) return false
  if (isEarly(step, shape)) return true
  if (step.route === 'next') return !(isStale && shape.withMiddleware)
  return keepsMark(shape) && !(isStale && shape.middleware.includes('json'))
}

test('on any payload, a patcher gives what it gives on a plain copy', () => {
  const value = fc.anything({ withMap: true, withSet: true, withDate: true, maxDepth: 3 })
  const patchers = {
    set: (payload) => void (payload.b = 1),
    remove: (payload) => void delete payload.a,
    swap: (payload) => void ([payload.a, payload.b] = [payload.b, payload.a]),
    nest: (payload) => void (payload.c = { list: [payload.a, { b: payload.b }] }),
    spread: (payload) => ({ ...payload, c: [payload.a] }),
    collect: ({ a, b }) => new Map([['both', new Set([[a], { b }])]]),
  }
  const make = fc.clone(fc.record({ a: value, b: value }, { noNullPrototype: true }), 3)
  const property = fc.property(make, keyOf(patchers), ([payload, untouched, copy], name) => {
    const patched = withPatcher(patchers[name]).send(payload).payload
    expect(draftsIn(patched)).toEqual([])
    expect(patched).toEqual(patchers[name](copy) ?? copy)
    expect(payload).toEqual(untouched)
    expect(frozenIn([payload, patched])).toEqual([])
  })
  fc.assert(property, SETTINGS)
})
