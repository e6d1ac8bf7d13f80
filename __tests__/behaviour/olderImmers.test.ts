// The library and the Toolkit, each loaded with a real immer of the given version.
import { DEV, takeWarnings } from '../support/console'

function load(ofToolkit, ours) {
  const [toolkitsImmer, ourImmer] = [ofToolkit, ours].map((name) => jest.requireActual(name))
  jest.doMock('immer', () => toolkitsImmer)
  let toolkit, loaded
  jest.isolateModules(() => (toolkit = jest.requireActual('@reduxjs/toolkit')))
  jest.doMock('immer', () => ourImmer).doMock('@reduxjs/toolkit', () => toolkit)
  jest.isolateModules(() => {
    loaded = {
      ...jest.requireActual('redux-patch-action-enhancer'),
      ...jest.requireActual('../packed/app/endlessGetters'),
      ...jest.requireActual('../packed/app/nestedDrafts'),
      ...jest.requireActual('../packed/app/edits'),
      ...jest.requireActual('../packed/app/sharedParts'),
    }
  })
  jest.dontMock('immer').dontMock('@reduxjs/toolkit')
  toolkitsImmer.enableMapSet()
  return { toolkit, ...loaded, versionsDiffer: toolkit.createNextState !== ourImmer.produce }
}

describe.each([
  ['immer9', 'immer9'],
  ['immer10', 'immer10'],
  ['immer', 'immer'],
  ['immer10', 'immer'],
  ['immer', 'immer9'],
])('the Toolkit has %s, and we have %s', (ofToolkit, ours) => {
  const { toolkit, versionsDiffer, createPatchEnhancer, ...checks } = load(ofToolkit, ours)

  function patch(rule, payload) {
    const patching = createPatchEnhancer({ patchers: (builder) => builder.addCase('test', rule) })
    const store = toolkit.legacy_createStore(() => null, patching)
    return store.dispatch({ type: 'test', payload })
  }
  const sign = (action) => void (action.meta = { by: 'ann' })

  test('those are the ones that were loaded', () => {
    expect(versionsDiffer).toBe(ofToolkit !== ours)
  })

  test.each<any>(checks.sharedPartCases(toolkit))('%s', (_, run, expected) => {
    expect(run()).toEqual(expected)
  })

  test.each<any>(checks.endlessGetterCases(toolkit))('%s', (_, run, expected) => {
    expect(run()).toEqual(expected)
    expect(takeWarnings().filter((text) => !text.includes('Two copies of immer'))).toEqual([])
  })

  test("the draft of the app's nested edit outlives them all as a payload", () => {
    expect(checks.checkNestedDrafts(300, toolkit, toolkit.createNextState).slice(0, 3)).toEqual([])
  })

  test('generated edits give what a reducer gives, on payloads that share parts', () => {
    const reduce = checks.reducerOf(toolkit)
    expect(checks.checkEdits(300, toolkit, reduce, { sharesParts: true }).slice(0, 3)).toEqual([])
  })

  test('setting meta reads the payload only to choose between two immers', () => {
    let reads = 0
    const row = Object.defineProperty({}, 'id', { enumerable: true, get: () => ++reads })
    expect(patch(sign, { rows: [row] }).meta.by).toBe('ann')
    expect(reads).toBe(versionsDiffer ? 1 : 0)
  })

  test("an app's setAutoFreeze(false) reaches only a second immer", () => {
    const { setAutoFreeze } = jest.requireActual(ofToolkit)
    const bill = (copy) => (order) => {
      order.address.city = 'Bergen'
      order.billing = { to: copy(order.address) }
    }
    const cityAfter = (edit) => {
      try {
        return edit({ address: { city: 'Oslo' } }).billing.to.city
      } catch (error) {
        return /revoked|out of reach/.test(String(error)) && 'dead'
      }
    }
    const inPatcher = (edit) => (order) => patch(({ payload }) => edit(payload), order).payload
    const asItIs = bill((address) => address)
    setAutoFreeze(false)
    const [reduced, patched, cured] = [
      (order) => toolkit.createNextState(order, asItIs),
      inPatcher(asItIs),
      inPatcher(bill(toolkit.current)),
    ].map(cityAfter)
    setAutoFreeze(true)
    expect([reduced, patched, cured]).toEqual([
      ofToolkit === 'immer' ? 'Bergen' : 'dead',
      versionsDiffer ? reduced : 'Bergen',
      'Bergen',
    ])
  })

  const withParent = (key, enumerable) => () => {
    const tree = { rows: [{ id: 0 }, { id: 1 }] }
    for (const row of tree.rows) Object.defineProperty(row, key, { value: tree, enumerable })
    return tree
  }
  const deep = () => {
    let chain = {}
    for (let depth = 0; depth < 20_000; depth++) chain = { chain }
    return { rows: [{ id: 0 }, { id: 1, chain }] }
  }
  const selfHolding = () => {
    const map = new Map()
    return { rows: [{ id: 0 }, { id: 1 }], map: map.set('self', map) }
  }
  test.each([
    ['is cyclic', withParent('parent', true)],
    ['is cyclic under a hidden key', withParent('parent', false)],
    ['is cyclic under a symbol', withParent(Symbol('parent'), true)],
    ['is deep', deep],
    ['has a Map that holds itself', selfHolding],
  ])('a rule edits a row of a payload that %s', (_, make) => {
    const given: any = make()
    const { rows, first } = patch((action) => {
      const { payload } = action
      sign(action)
      payload.rows[0].id = payload.map?.size ?? 1
      payload.first = { row: payload.rows[0] }
    }, given).payload
    expect([rows[0].id, first.row === rows[0], rows[1] === given.rows[1]]).toEqual([1, true, true])
    // Such a payload is not given to an old immer of the Toolkit's.
    expect(takeWarnings().length > 0).toBe(versionsDiffer && ofToolkit !== 'immer' && DEV)
  })
})
