// A reducer stores the mark, and the app spreads it into a new action.
import { ActionCreators, instrument } from '@redux-devtools/instrument'
import fc from 'fast-check'
import { Map as ImmutableMap, fromJS } from 'immutable'
import { applyMiddleware, legacy_createStore } from 'redux'
import { createPatchActionMiddleware, createPatchEnhancer } from 'redux-patch-action-enhancer'
import { spend } from '../support/clock'
import { DEV, expectWarnings, takeWarnings } from '../support/console'
import { NO_CHECKS, SET_UPS, makeStore, on, viaJson } from '../support/stores'

const patchers = (builder) =>
  builder.addCase('PREFS', (action) => {
    if (action.volume > 10) action.volume = 10
  })
const light = { type: 'PREFS', theme: 'light' }
const loud = (stored) => ({ type: 'PREFS', ...stored, volume: 99 })

/** A reducer that keeps what `keep` makes of each `PREFS`. */
const keeping =
  (keep, initial: unknown = {}) =>
  (state = initial, action) =>
    action.type === 'PREFS' ? keep(action, state) : state
const restOf = ({ type: _type, ...rest }) => rest
const REST = { prefs: keeping(restOf) }
const META = { prefs: keeping(({ meta }) => ({ lastMeta: meta })) }
const QUEUE = { queue: keeping((action, queue) => [...queue, action], []) }

const warnsOf = (path) =>
  expectWarnings(RegExp(`"PREFS" was not patched.*\`${path.replace(/[.[\]]/g, '\\$&')}\`.*\\.rest`))

describe.each(SET_UPS)('$name', ({ withMiddleware }) => {
  function start(reducers, options = {}) {
    const patching = createPatchEnhancer({ patchers })
    const made = makeStore({ patching, withMiddleware, reducers, ...options })
    const { dispatch, getState } = made.store
    return { ...made, dispatch, getState, volume: () => made.reduced.at(-1).volume }
  }

  describe.each([
    ['the rest', REST, ({ prefs }) => prefs, 'state.prefs.meta.patched'],
    ['a copy of the rest', REST, ({ prefs }) => viaJson(prefs), 'state.prefs.meta.patched'],
    ['meta', META, ({ prefs }) => ({ meta: prefs.lastMeta }), 'state.prefs.lastMeta.patched'],
    [
      'the fields of meta',
      META,
      ({ prefs }) => ({ meta: { ...prefs.lastMeta, page: 2 } }),
      'state.prefs.lastMeta.patched',
    ],
    [
      'the rest, beside a queue',
      { ...QUEUE, ...REST },
      ({ prefs }) => prefs,
      'state.prefs.meta.patched',
    ],
  ])('a new action that is made from %s', (_, reducers, read, path) => {
    test('stays unpatched, and development gives the path once', () => {
      const { dispatch, getState, volume } = start(reducers)
      dispatch(light)
      dispatch(loud(read(getState())))
      dispatch(loud(read(getState())))
      expect(volume()).toBe(99)
      warnsOf(path)
    })

    test('so too from a thunk, after the state has been through JSON', () => {
      const first = start(reducers)
      first.dispatch(light)
      const { dispatch, volume } = start(reducers, { preloadedState: viaJson(first.getState()) })
      dispatch((dispatch, getState) => dispatch(loud(read(getState()))))
      expect(volume()).toBe(99)
      warnsOf(path)
    })

    test('is patched if it leaves the mark out', () => {
      const { dispatch, getState, volume } = start(reducers)
      dispatch(light)
      const action = loud(read(getState()))
      dispatch({ ...action, meta: { ...action.meta, patched: undefined } })
      expect(volume()).toBe(10)
    })
  })

  test.each([
    ['meta', ({ type: _type, meta: _meta, ...rest }) => rest],
    ['patched', ({ meta }) => ({ meta: { ...meta, patched: undefined } })],
  ])('a reducer that leaves out %s is the cure', (_, keep) => {
    const { dispatch, getState, volume } = start({ prefs: keeping(keep) })
    dispatch(light)
    dispatch(loud(getState().prefs))
    expect(volume()).toBe(10)
  })

  test('it warns of a mark that the reducer has since replaced', () => {
    const { dispatch, getState } = start(REST)
    dispatch(light)
    const { prefs } = getState()
    dispatch(light)
    dispatch(loud(prefs))
    warnsOf('state.prefs.meta.patched')
  })

  test('it warns of the same fields again, also after a quiet replay', () => {
    const { dispatch, getState } = start(REST)
    dispatch({ ...light, meta: { patched: 'PREFS' } })
    dispatch(light)
    expectWarnings()
    dispatch({ type: 'PREFS', ...getState().prefs })
    warnsOf('state.prefs.meta.patched')
  })

  test('it misses a mark that has left the state, and one in a whole action', () => {
    const { dispatch, getState, volume } = start(QUEUE)
    dispatch(light)
    for (const stored of [getState().queue[0], viaJson(restOf(getState().queue[0]))]) {
      dispatch(loud(stored))
      expect(volume()).toBe(99)
    }
  })

  test('it warns where middleware dispatches', () => {
    const middleware = on('louder', (_action, _next, api) =>
      api.dispatch(loud(api.getState().prefs)),
    )
    const { dispatch } = start(REST, { middleware })
    dispatch(light)
    dispatch({ type: 'louder' })
    warnsOf('state.prefs.meta.patched')
  })

  test('of many rows, it names the one that was sent', () => {
    const rows = keeping((action, rows) => [...rows, restOf(action)], [])
    const { dispatch, getState } = start({ rows })
    for (let row = 0; row < 5; row++) dispatch(light)
    dispatch(loud(getState().rows[3]))
    warnsOf('state.rows[3].meta.patched')
  })

  describe('it is quiet for', () => {
    const patchedLight = { ...light, meta: { patched: 'PREFS' } }

    test.each([
      ['as it is', (action) => action],
      ['with a field added', (action) => ({ ...action, sentAt: 1 })],
      ['through JSON', viaJson],
    ])('an action of a queue, %s', (_, remake) => {
      const { dispatch, getState } = start(QUEUE)
      dispatch(light)
      dispatch(remake(getState().queue[0]))
      expect(getState().queue).toMatchObject([patchedLight, patchedLight])
    })

    test('a restored queue, beside a stored meta', () => {
      const first = start({ ...QUEUE, ...META })
      first.dispatch(light)
      const preloadedState = viaJson(first.getState())
      const { dispatch, getState } = start({ ...QUEUE, ...META }, { preloadedState })
      dispatch(getState().queue[0])
      expect(getState().queue).toEqual([patchedLight, patchedLight])
    })

    test('replays from another tab', () => {
      const [here, there] = [start(QUEUE), start({})]
      for (const volume of [5, 99]) here.dispatch(viaJson(there.dispatch({ ...light, volume })))
      expect(here.volume()).toBe(10)
    })

    test('a replay and an import in the DevTools, though the rest is stored', () => {
      const [here, there] = [0, 1].map(() => start(REST, { inner: [instrument()] }))
      for (const volume of [1, 2, 99]) here.dispatch({ ...light, volume })
      here.store.liftedStore.dispatch(ActionCreators.toggleAction(1))
      const exported = viaJson(here.store.liftedStore.getState())
      there.store.liftedStore.dispatch(ActionCreators.importState(exported))
      expect([here, there].map(({ getState }) => getState().prefs.volume)).toEqual([10, 10])
    })

    test('a stored meta that is not sent again, whatever else is', () => {
      const { dispatch, getState, patching, volume } = start(META)
      dispatch(light)
      const earlier = dispatch(loud({}))
      dispatch(light)
      dispatch(earlier)
      dispatch(patching.patch(loud({}), getState()))
      expect(volume()).toBe(10)
    })

    test('the stored mark of another type, or of one that has lost its patcher', () => {
      const old = () => ({ meta: { patched: 'OLD' } })
      const { dispatch, reduced } = start({ old })
      const actions = [patchedLight, { type: 'OLD', ...old() }]
      actions.forEach((action) => dispatch(action))
      expect(reduced).toEqual(actions)
    })
  })
})

describe('the search', () => {
  const stored = () => ({ meta: { patched: 'PREFS' } })
  const rows = (length) => Array.from({ length }, (_, id) => ({ id, tags: [id] }))
  const storeOf = (state) =>
    legacy_createStore(() => state, applyMiddleware(createPatchActionMiddleware({ patchers })))
  const sendCopy = (state) => storeOf(state).dispatch(loud(stored()))

  test('is also made for .patch', () => {
    const prefs = stored()
    expect(createPatchEnhancer({ patchers }).patch(loud(prefs), { prefs }).volume).toBe(99)
    warnsOf('state.prefs.meta.patched')
  })

  test.each([
    ['is the rest itself', stored, 'state.meta.patched'],
    ['has a Map', () => ({ byId: new Map([['a b', stored()]]) }), 'state.byId["a b"].meta.patched'],
    ['is of Immutable.js', () => ImmutableMap(stored()), 'state._root.entries[0][1].patched'],
    [
      'has large slices first',
      () => ({ a: rows(50_000), b: { ...rows(50_000) }, c: { user: { prefs: stored() } } }),
      'state.c.user.prefs.meta.patched',
    ],
  ])('finds the mark in a state that %s', (_, make, path) => {
    sendCopy(make())
    warnsOf(path)
  })

  test('finds a mark wherever a small state has it', () => {
    const step = fc.tuple(fc.constantFrom('a', 'b', 0, 2), fc.array(fc.jsonValue({ maxDepth: 2 })))
    const property = fc.property(fc.array(step, { maxLength: 8 }), (steps) => {
      let [state, path]: any = [stored(), '.meta.patched']
      for (const [key, others] of steps) {
        state = Object.assign(typeof key === 'number' ? [...others] : { others }, { [key]: state })
        path = (typeof key === 'number' ? `[${key}]` : `.${key}`) + path
      }
      sendCopy(state)
      warnsOf(`state${path}`)
    })
    fc.assert(property, { seed: 28, numRuns: 200 })
  })

  test.each([
    [
      'in the last of 500 rows, five levels down',
      () =>
        [1, 2, 3, 4, 5].reduce((inner) => ({ inner, sibling: {} }), [
          ...rows(499),
          stored(),
        ] as object),
    ],
    ['in a state that fromJS made', () => fromJS({ prefs: stored() })],
  ])('misses a mark %s', (_, make) => {
    expect([sendCopy(make()).volume, takeWarnings()]).toEqual([99, []])
  })

  test('copes with any state, and runs no getter', () => {
    const get = jest.fn()
    const { proxy, revoke } = Proxy.revocable({}, {})
    revoke()
    let [deep, shared] = [{}, []]
    for (let depth = 0; depth < 50_000; depth++) [deep, shared] = [{ deep }, [shared, shared]]
    const cyclic: any = Object.defineProperties({}, { patched: { get }, type: { get } })
    cyclic.self = cyclic
    for (const state of [null, 1, { proxy, deep, shared, cyclic, bytes: new Uint8Array(1e7) }]) {
      expect(sendCopy(state).volume).toBe(99)
    }
    expect([get.mock.calls, takeWarnings()]).toEqual([[], []])
  })

  test.each([
    ['rows', () => ({ payload: 1, ...stored() })],
    ['rows with the type', () => ({ name: 'PREFS', ...stored() })],
    [
      'rows that share a large part',
      (shared) => ({ shared, more: { name: 'PREFS' }, ...stored() }),
    ],
    ['bare marks', () => stored().meta],
  ])('lists a table of %s no more often if it is ten times as long', (_, makeRow) => {
    function listingsAt(length) {
      let listings = 0
      const counted = (object) =>
        new Proxy(object, { ownKeys: () => (listings++, Reflect.ownKeys(object)) })
      const shared = counted({})
      const table = { name: 'PREFS' }
      for (let id = 0; id < length; id++) table[`id${id}`] = makeRow(shared)
      storeOf({ deep: { table: counted(table) } }).dispatch({ ...loud(stored()), payload: 1 })
      return listings
    }
    expect(listingsAt(2000)).toBe(listingsAt(200))
    expect(listingsAt(200) > 0).toBe(DEV)
  })

  /** A store whose state counts the objects that are read, with a rule for every type. */
  function startCounting(length) {
    let reads = 0
    const counted = () => new Proxy({}, { ownKeys: () => (reads++, []) })
    const list = Array.from({ length }, counted)
    const patching = createPatchEnhancer({
      patchers: (builder) => builder.addMatcher(Boolean, () => {}),
    })
    const { store } = makeStore({ patching, reducers: { list: () => list }, checks: NO_CHECKS })
    const readsOf = (action) => ((reads = 0), store.dispatch(action), reads)
    const isSearched = (type) => readsOf({ type, meta: { patched: type } }) > 0
    return { store, readsOf, isSearched }
  }

  test('is bounded, and made only for an action that its mark keeps from being patched', () => {
    const { store, readsOf } = startCounting(100_000)
    const patched = store.dispatch(loud({}))
    expect([loud({}), { ...patched, volume: 5 }].map(readsOf)).toEqual([0, 0])
    const reads = readsOf(viaJson(patched))
    expect([reads > 0, reads < 20_000]).toEqual([DEV, true])
  })

  test('is made for the first four marked actions of a type, and ever more seldom after', () => {
    const { isSearched } = startCounting(1)
    const numbers = Array.from({ length: 2000 }, (_, at) => at + 1)
    expect(numbers.filter(() => isSearched('a'))).toEqual(DEV ? [1, 2, 3, 4, 16, 256] : [])
    expect(isSearched('b')).toBe(DEV)
  })

  test('is made ten times a second at most, and a type that went without keeps its turn', () => {
    const { isSearched } = startCounting(1)
    const types = Array.from({ length: 100 }, (_, at) => `type/${at}`)
    const queue = types.flatMap((type) => Array(5).fill(type))
    expect(queue.filter(isSearched)).toHaveLength(DEV ? 10 : 0)
    spend(1000)
    expect(isSearched(types.at(-1))).toBe(DEV)
  })
})
