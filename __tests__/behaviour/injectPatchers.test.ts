import { instrument } from '@redux-devtools/instrument'
import { configureStore } from '@reduxjs/toolkit'
import {
  createPatchActionMiddleware,
  createPatchEnhancer,
  rejectAction,
} from 'redux-patch-action-enhancer'
import { DEV, expectWarnings } from '../support/console'
import { SET_UPS, makeStore, raw, slices } from '../support/stores'

const append = (text) => (action) => void (action.payload += text)
const isStep = ({ type }) => type === 'step'
/** A matcher that appends the capital, and a case that appends the letter. */
const rules = (letter) => (builder) =>
  builder.addMatcher(isStep, append(letter.toUpperCase())).addCase('step', append(letter))
const step = { type: 'step', payload: '' }

describe.each(SET_UPS)('$name', ({ withMiddleware }) => {
  function start(options?) {
    const { store, patching } = makeStore({
      withMiddleware,
      patching: createPatchEnhancer(options),
    })
    const send = () => store.dispatch((dispatch) => dispatch(step)).payload
    // So that a list of this type's rules has been made.
    send()
    return { patching, inject: patching.injectPatchers, send }
  }

  test("rules reach present and future stores and .patch, but not another enhancer's", () => {
    const { patching, inject, send } = start()
    inject('a', rules('a'))
    const later = makeStore({ patching, withMiddleware }).store
    const patched = [
      later.dispatch(step),
      patching.patch(step, {}),
      later.dispatch(later.dispatch(step)),
    ]
    expect([send(), ...patched.map(({ payload }) => payload)]).toEqual(Array(4).fill('aA'))
    expect(start().send()).toBe('')
  })

  test("the order: the creator's own, all cases, all matchers, and the option's first", () => {
    const { patching, inject, send } = start({ patchers: rules('o') })
    inject('2', rules('b'))
    inject('1', rules('a'))
    patching.createPatchedAction('step', append('_'))
    expect(send()).toBe('_obaOBA')
  })

  test('a name that comes again replaces its rules, in their place', () => {
    const { inject, send } = start()
    inject('first', rules('a'))
    inject('second', rules('b'))
    inject('first', rules('c'))
    expect(send()).toBe('cbCB')
    inject('first', () => {})
    expect(send()).toBe('bB')
  })

  test('removing works once, and not on the rules that came in their place', () => {
    const { inject, send } = start({ patchers: rules('o') })
    const same = rules('a')
    const [removeOld, remove] = [inject('a', same), inject('a', same)]
    removeOld()
    expect(send()).toBe('oaOA')
    remove()
    expect(send()).toBe('oO')
    inject('a', rules('b'))
    remove()
    expect(send()).toBe('obOB')
  })

  test('if the callback throws, nothing changes', () => {
    const { inject, send } = start()
    const remove = inject('a', rules('a'))
    const failing = (builder) => rules('x')(builder).addCase(undefined)
    for (const name of ['a', 'b']) expect(() => inject(name, failing)).toThrow('Bad action type')
    inject('c', rules('c'))
    inject('b', rules('b'))
    expect(send()).toBe('acbACB')
    remove()
    expect(send()).toBe('cbCB')
  })

  test('a builder that was kept adds rules until they are replaced', () => {
    const { inject, send } = start()
    let kept
    inject('a', (builder) => (kept = builder))
    send()
    rules('a')(kept)
    expect(send()).toBe('aA')
    inject('a', rules('b'))
    rules('x')(kept)
    expect(send()).toBe('bB')
  })

  test('a rule that a patcher injects or removes counts from the next action', () => {
    const { inject, send } = start()
    const remove = inject('a', (builder) =>
      builder
        .addCase('step', () => void (remove(), inject('b', rules('b'))))
        .addCase('step', append('a')),
    )
    expect([send(), send()]).toEqual(['a', 'bB'])
  })

  test("the DevTools' history stays as it was", () => {
    const { store, patching, reducer } = makeStore({
      withMiddleware,
      inner: [instrument()],
      reducers: { steps: (count = 0, action) => count + Number(isStep(action)) },
    })
    store.dispatch(step)
    patching.injectPatchers('a', (builder) => builder.addCase('step', () => rejectAction()))
    store.replaceReducer(reducer)
    store.dispatch(step)
    expect(store.getState().steps).toBe(1)
  })
})

test('the middleware on its own has it too', () => {
  const patching = createPatchActionMiddleware()
  const store = configureStore({
    reducer: slices,
    middleware: (getDefault) => getDefault().prepend(patching),
  })
  const remove = patching.injectPatchers('a', (builder) =>
    builder.addCase('pay', () => rejectAction()),
  )
  store.dispatch(raw(1))
  remove()
  store.dispatch(raw(2))
  expect(store.getState().paid).toEqual([12])
})

test('bad arguments throw, and injected rules get the checks of any rule', () => {
  const { injectPatchers } = createPatchEnhancer()
  expect(() => injectPatchers(rules('a'))).toThrow('Not a function: "injectPatchers"')
  for (const name of DEV ? [undefined, '', {}] : []) {
    expect(() => injectPatchers(name, rules('a'))).toThrow('Bad name')
  }
  injectPatchers('a', (builder) => builder.addCase('@@INIT', () => {}))
  expectWarnings(/never patched/)
})
