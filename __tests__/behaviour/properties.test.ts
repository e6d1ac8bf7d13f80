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

// What middleware does to a payment on its way down.
const MIDDLEWARE = {
  copy: (action, next) => next({ ...action }),
  json: (action, next) => next(viaJson(action)),
  rebuild: ({ type, payload }, next) => next({ type, payload }),
  newMeta: (action, next) => next({ ...action, meta: {} }),
  newPayload: (action, next) => next({ ...action, payload: { ...action.payload } }),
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
  fresh: (_last, payload) => ({ type: 'pay', payload }),
  newPayload: (last, payload) => ({ ...last, payload }),
  again: (last) => last,
  queued: viaJson,
}

const keyOf = (object) => fc.constantFrom(...Object.keys(object))
const storeShape = fc
  .record({
    withMiddleware: fc.boolean(),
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
})

function patcher(payload, { fee }) {
  if (payload.outcome === 'return') return { ...payload, fees: [...payload.fees, fee] }
  payload.fees.push(fee)
  if (payload.outcome === 'throw') throw new Error('failed')
  if (payload.outcome === 'misuse') return {}
  if (payload.outcome === 'reject') return rejectAction({ payload })
}

function open(patching, { withMiddleware, holds, middleware }) {
  const held = []
  const released = new WeakSet()
  const hold = on('pay', (action, next, api) => {
    const marked = action.meta?.patched
    if (holds === 'never' || !marked || released.has(action)) return next(action)
    const copy = { ...action }
    released.add(copy)
    held.push(() => (holds === 'thenNext' ? next : api.dispatch)(copy))
  })
  const made = makeStore({
    patching,
    withMiddleware,
    checks: NO_CHECKS,
    reducers: {
      paid: (paid = [], { type, payload }) => (type === 'pay' ? [...paid, payload.fees] : paid),
    },
    middleware: [
      on('viaDispatch', ({ payload }, _next, api) => api.dispatch(payload)),
      hold,
      ...middleware.map((name) => on('pay', MIDDLEWARE[name])),
      on('viaNext', ({ payload }, next) => next(payload)),
    ],
  })
  return { ...made, withMiddleware, holds, middleware, held, model: [] }
}

test('on any store and route, each action is patched exactly once, or changes nothing', () => {
  const stores = fc.array(storeShape, { minLength: 1, maxLength: 3 })
  const property = fc.property(stores, fc.array(stepShape, { maxLength: 12 }), (shapes, steps) => {
    let last
    const patching = createPatchEnhancer({
      onPatch: (patched) => void (patched.type === 'pay' && (last = patched)),
    })
    patching.createPatchedPayloadAction('pay', patcher)
    const opened = shapes.map((shape) => open(patching, shape))

    for (const step of steps) {
      const { store, model, held, reduced, ...shape } = opened[step.store % opened.length]
      const source = last && isWithinLimits(step, shape) ? step.source : 'fresh'
      const isNew = source === 'fresh' || source === 'newPayload'
      const payload = { fees: [], outcome: step.outcome, data: JSON.parse(step.data) }
      const action = SOURCES[source](last, payload)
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

      if (!isNew) model.push(action.payload.fees)
      else if (step.outcome === 'mutate' || step.outcome === 'return') model.push([step.fee])
      else {
        const refusal = isEarly(step, shape) ? '@@patch/rejected' : 'Rejected after middleware'
        const failures = { throw: 'failed', misuse: 'mutated and returned', reject: refusal }
        expect(result).toContain(failures[step.outcome])
        expect(store.getState()).toBe(before)
      }
      expect([JSON.stringify(action), JSON.stringify(before)]).toEqual([sent, stateText])
      expect([...frozenIn([action, before]), ...draftsIn(reduced)]).toEqual([])
      for (const each of opened) expect(each.paid()).toEqual(each.model)
    }
  })
  fc.assert(property, SETTINGS)
  expect(takeWarnings().filter((text) => !text.includes('only at the reducer'))).toEqual([])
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
function isWithinLimits(step, shape) {
  if (isEarly(step, shape)) return true
  const isStale = step.source === 'newPayload'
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
