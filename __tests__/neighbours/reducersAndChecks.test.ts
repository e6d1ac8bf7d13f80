import { combineSlices, createAsyncThunk, createSlice } from '@reduxjs/toolkit'
import invariant from 'redux-immutable-state-invariant'
import { dropAction, rejectAction } from 'redux-patch-action-enhancer'
import undoable, { ActionCreators, excludeAction } from 'redux-undo'
import { DEV } from '../support/console'
import { NO_CHECKS, SET_UPS, makeStore, raw, slices, tick, withPatcher } from '../support/stores'

describe.each(SET_UPS)('$name', ({ withMiddleware }) => {
  test('redux-undo redoes the patched value', () => {
    const { store, paid } = makeStore({ withMiddleware, reducers: { paid: undoable(slices.paid) } })
    store.dispatch(raw())
    store.dispatch(ActionCreators.undo())
    expect(paid().present).toEqual([])
    store.dispatch({ type: 'fee/set', payload: 100 })
    store.dispatch(ActionCreators.redo())
    expect(paid().present).toEqual([11])
  })

  test.each([
    [dropAction, [1, 1]],
    [rejectAction, [2, 0]],
  ])('redux-undo with a filter: %p leaves %j steps to undo and redo', (veto, steps) => {
    const edit = (doc = { text: '', zoom: 1 }, { type, payload }) =>
      type === 'edit' ? { ...doc, text: payload } : type === 'zoom' ? { ...doc, zoom: 2 } : doc
    const doc = undoable(edit, { filter: excludeAction('zoom') })
    const { store, patching } = makeStore({ withMiddleware, reducers: { doc } })
    const write = patching.createPatchedPayloadAction('edit', (text, state) =>
      text === state.doc.present.text ? veto() : text,
    )
    const actions = [write('a'), write('b'), ActionCreators.undo(), { type: 'zoom' }, write('a')]
    for (const action of actions) store.dispatch(action)
    const { past, future } = store.getState().doc
    expect([past.length, future.length]).toEqual(steps)
  })

  test('combineSlices: a slice injected later gets patched actions, and patchers can read it', () => {
    const root = combineSlices(slices)
    const { store, patching } = makeStore({ withMiddleware, wrapReducer: () => root })
    const late = createSlice({
      name: 'late',
      initialState: 1,
      reducers: { add: (n, { payload }) => n + payload },
    })
    const { selectSlice } = late.injectInto(root)
    const add = patching.createPatchedPayloadAction(
      late.actions.add,
      (n, state) => n + selectSlice(state),
    )
    store.dispatch(add(10))
    store.dispatch(add(10))
    expect(store.getState().late).toBe(34)
  })

  test('createAsyncThunk can still be aborted, and skipped by its condition', async () => {
    const { store, patching, reduced } = makeStore({ withMiddleware })
    const load = createAsyncThunk('load', tick, { condition: (wanted) => wanted })
    patching.createPatchedAction(load.rejected, ({ meta }, { fee }) => void (meta.fee = fee))
    await store.dispatch(load(false))
    const loading = store.dispatch(load(true))
    loading.abort()
    await loading
    expect(reduced.at(-1).meta).toMatchObject({ aborted: true, fee: 10, arg: true })
    expect(reduced.filter(({ meta }) => !meta.arg)).toEqual([])
  })

  describe.each([
    ["the Toolkit's checks", () => ({ checks: {} }), DEV],
    [
      'redux-immutable-state-invariant',
      () => ({ checks: NO_CHECKS, middleware: [invariant()] }),
      true,
    ],
  ])('%s', (_, options, active) => {
    const start = (patcher) => {
      const user = { name: 'ann' }
      return withPatcher(patcher, { withMiddleware, reducers: { user: () => user }, ...options() })
    }

    // Anything that they printed would fail the test.
    test('stay quiet', () => {
      const { send } = start((line, { user }) => void (line.user = user))
      expect(send({}).payload).toEqual({ user: { name: 'ann' } })
      expect(send({}, { meta: 'note' }).patched).toBe('test')
    })

    if (active)
      test('catch a patcher that writes to the state', () => {
        const { send } = start((_line, { user }) => void (user.name = 'bob'))
        expect(() => send({})).toThrow(/state mutation.*user\.name/)
      })
  })
})
