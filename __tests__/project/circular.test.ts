// The circular `RootState` of docs/troubleshooting.md, and its cures.
import { SILENT_SUCCESS, compileIn } from '../support/commands'

const compilerOptions = { module: 'preserve', strict: true, skipLibCheck: true, noEmit: true }
const compile = (files) => compileIn('circular', { compilerOptions }, files)

const withExtraReducers = (body) => ({
  'cart.ts': `
    import { createSlice, type PayloadAction } from '@reduxjs/toolkit'
    import { createPatchedPayloadAction } from 'redux-patch-action-enhancer'
    import type { RootState } from './store'
    const slice = createSlice({
      name: 'cart',
      initialState: [0],
      reducers: { add: (list, action: PayloadAction<number>) => [...list, action.payload], clear: () => [] },
    })
    const add = createPatchedPayloadAction(slice.actions.add, (n, state: RootState) => n + state.badge)
    export const actions = { ...slice.actions, add }
    export default slice.reducer`,
  'badge.ts': `
    import { createSlice } from '@reduxjs/toolkit'
    import { actions } from './cart'
    const slice = createSlice({ name: 'badge', initialState: 0, reducers: {}, extraReducers: (builder) => ${body} })
    export default slice.reducer`,
  'store.ts': `
    import { combineReducers } from '@reduxjs/toolkit'
    import badge from './badge'
    import cart from './cart'
    export const rootReducer = combineReducers({ badge, cart })
    export type RootState = ReturnType<typeof rootReducer>`,
})

test('a slice that never names the patched creator needs braces all the same', () => {
  const body = 'builder.addCase(actions.clear, () => 0)'
  expect(compile(withExtraReducers(body)).stdout).toMatch(/TS2303: Circular definition of import/)
  expect(compile(withExtraReducers(`{ ${body} }`))).toEqual(SILENT_SUCCESS)
})

const withRootState = (type) => ({
  'store.ts': `
    import { combineReducers, configureStore } from '@reduxjs/toolkit'
    import { createPatchEnhancer } from 'redux-patch-action-enhancer'
    export const rootReducer = combineReducers({ fee: () => 1 })
    export const store = configureStore({
      reducer: rootReducer,
      enhancers: (getDefault) => getDefault().prepend(createPatchEnhancer<RootState>()),
    })
    export type RootState = ReturnType<typeof ${type}>`,
})

test('a typed enhancer needs the RootState of the root reducer', () => {
  expect(compile(withRootState('store.getState')).stdout).toMatch(/TS2456.*circularly references/)
  expect(compile(withRootState('rootReducer'))).toEqual(SILENT_SUCCESS)
})
