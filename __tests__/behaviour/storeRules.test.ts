import { combineReducers, createAction, isAnyOf } from '@reduxjs/toolkit'
import { actionRejected, createPatchEnhancer, rejectAction } from 'redux-patch-action-enhancer'
import { expectWarnings } from '../support/console'
import { SET_UPS, makeStore, on, raw, slices } from '../support/stores'

const step = createAction('step')
const append = (letter) => (action) => void (action.payload += letter)
const all = () => true

describe.each(SET_UPS)('$name', ({ withMiddleware }) => {
  const make = (options, rest = {}) =>
    makeStore({ patching: createPatchEnhancer(options), withMiddleware, ...rest })

  test("rules stack: the creator's own, the cases, then the matchers", () => {
    const { store, patching } = make({
      patchers: (builder) =>
        builder
          .addMatcher(isAnyOf(step), append('d'))
          .addCase(step, append('b'))
          .addCase('other', append('X'))
          .addMatcher(createAction('other'), append('X'))
          .addMatcher(({ payload }) => payload === 'abcd', append('e'))
          .addCase('step', ({ payload }) => ({ payload: `${payload}c` })),
    })
    patching.createPatchedPayloadAction(step, (text) => `${text}a`)
    const patched = store.dispatch(step(''))
    expect(patched.payload).toBe('abcde')
    expect(store.dispatch(patched)).toBe(patched)
  })

  test('a builder that was kept still adds rules', () => {
    let builder
    const { store } = make({ patchers: (given) => (builder = given) })
    const send = () => store.dispatch(step('')).payload
    expect(send()).toBe('')
    builder.addCase(step, append('a'))
    expect(send()).toBe('a')
    builder.addMatcher(all, append('b'))
    expect(send()).toBe('ab')
  })

  test('rules belong to their enhancer', () => {
    make({ patchers: (builder) => builder.addCase(step, append('a')) })
    expect(make().store.dispatch(step('')).payload).toBe('')
  })

  test('a rule takes draft: false', () => {
    const payload = {}
    const same = (action) => ({ ...action, same: [...action.same, action.payload === payload] })
    const { store } = make({
      patchers: (builder) =>
        builder
          .addCase(step, same, { draft: false })
          .addCase(step, same)
          .addMatcher(step, same, { draft: false }),
    })
    expect(store.dispatch({ ...step(payload), same: [] }).same).toEqual([true, false, true])
  })

  test('a matcher is asked once for each action, and never of init or replace', () => {
    const asked = []
    const { store } = make({
      patchers: (builder) => builder.addMatcher(({ type }) => !asked.push(type), append('X')),
    })
    store.replaceReducer(combineReducers(slices))
    store.dispatch({ type: '@@INIT' })
    const action = step('')
    expect(store.dispatch(action)).toBe(action)
    store.dispatch((dispatch) => dispatch({ type: '@@router/go' }))
    expect(asked).toEqual(['step', '@@router/go'])
  })

  test('onPatch hears once of each patch and rejection, before the store changes', () => {
    const heard = []
    const { store } = make(
      {
        patchers: (builder) => builder.addCase(step, () => rejectAction()),
        onPatch: (patched, original) => heard.push([patched, original, store.getState().paid]),
      },
      { middleware: on('go', (_action, next) => next(raw())) },
    )
    const [first, second] = [raw(), step('')]
    const patched = store.dispatch(first)
    const rejected = store.dispatch((dispatch) => dispatch(second))
    for (const quiet of [patched, { type: 'other' }, { type: 'go' }]) store.dispatch(quiet)

    expect(heard).toEqual([
      [patched, first, []],
      [rejected, second, [11]],
    ])
    expect(heard[0][1]).toBe(first)
    expectWarnings(/only at the reducer/)
  })

  test('a rule patches nested actions with .patch, without leaking its draft', () => {
    const { store, patching } = make({
      patchers: (builder) =>
        builder.addCase('batch', (batch, state) => {
          batch.payload = batch.payload.map((action) => patching.patch(action, state))
        }),
    })
    const other = { type: 'other', payload: { n: 1 } }
    const { payload } = store.dispatch({ type: 'batch', payload: [{ ...raw(), more: {} }, other] })
    expect(payload).toEqual([{ ...raw(11), more: {}, meta: { patched: 'pay' } }, other])
    expect(store.dispatch(payload[0])).toBe(payload[0])
    const renewed = { ...payload[0], payload: { amount: 2 } }
    expect(store.dispatch(renewed).payload.amount).toBe(12)

    const again = store.dispatch({ type: 'batch', payload: [payload[0], renewed] })
    expect(again.payload.map((action) => action.payload.amount)).toEqual([11, 12])
  })
})

test('.patch needs no store, patches once, and is not heard by onPatch', () => {
  const onPatch = jest.fn()
  const { patch } = createPatchEnhancer({
    patchers: (builder) => builder.addCase(step, () => rejectAction('no')),
    onPatch,
  })
  const patched = patch(raw(), { fee: 5 })
  expect(patched).toEqual({ ...raw(6), meta: { patched: 'pay' } })
  expect(patch(patched, { fee: 5 })).toBe(patched)
  expect(patch(step(''), {})).toEqual(actionRejected({ action: step(''), reason: 'no' }))
  expect(onPatch).not.toHaveBeenCalled()
})

test('a patcher for a type that is never patched draws a warning', () => {
  const { patch } = createPatchEnhancer({
    patchers: (builder) =>
      builder.addCase(actionRejected, append('X')).addMatcher(all, append('X')),
  })
  const action = actionRejected('')
  expect(patch(action, {})).toBe(action)
  expectWarnings(/never patched/)
})
