// The ways in which a Toolkit reducer picks its actions, and the app that they pick from.
exports.APP = `
import * as toolkit from '@reduxjs/toolkit'
import type { Action, ActionCreatorWithPayload, ActionReducerMapBuilder, AsyncThunk, PayloadAction, UnknownAction } from '@reduxjs/toolkit'
import { createApi, fetchBaseQuery } from '@reduxjs/toolkit/query'
import { createPatchedPayloadAction, dropAction, isRejectionOf, rejectAction, type PatchersBuilder } from 'redux-patch-action-enhancer'
const { createAction, createAsyncThunk, createSlice, isAllOf, isAnyOf, isAsyncThunkAction, isFulfilled, isPending, isRejected, isRejectedWithValue } = toolkit

type State = { user: string }
declare const rules: PatchersBuilder<State>
declare const reducers: ActionReducerMapBuilder<State>

interface Note { text: string; by: string; kind: 'draft' | 'final' }
type Saved = PayloadAction<Note>
interface SavedInterface extends Action { payload: Note }
interface Flagged extends Action { meta?: { offline?: boolean } }
type Flat = { type: string; by: string }

const save = createAction<Note, 'notes/saved'>('notes/saved')
const send = createAction<Note>('notes/sent')
const count = createAction<number, 'count'>('count')
const clear = createAction('clear')
const stamp = createAction('stamp', (payload: Note) => ({ payload, meta: { requestId: '1' } }))
const freeze = createAction<Readonly<Note & { tags: readonly string[] }>>('freeze')
const patched = createPatchedPayloadAction('patched', (note: Note, state: State) => (state.user ? note : rejectAction('log in')))
const slice = createSlice({ name: 'notes', initialState: 0, reducers: { put(_, _action: Saved) {}, move(_, _action: Saved) {}, reset() {} } })
const load = createAsyncThunk<Note, string, { rejectValue: { code: number } }>('load', () => null!)
type Settled = ReturnType<typeof load.fulfilled | typeof load.rejected>
const loadPage = createAsyncThunk('loadPage', (_page: number): Note => null!)
const loadPost = createAsyncThunk('loadPost', (_id: number) => ({ text: '', likes: 0 }))
const loadCount = createAsyncThunk('loadCount', () => 1)
const { endpoints } = createApi({ baseQuery: fetchBaseQuery(), endpoints: (build) => ({ read: build.query<Note, string>({ query: String }), write: build.mutation<Note, Note>({ query: String }), total: build.query<number, void>({ query: String }) }) })

declare const TYPES: string[]
declare function stored<T>(): T
declare function isSaved(action: Action): action is Saved
declare function isSavedOfUnknown(action: unknown): action is Saved
declare function isSavedOfAny(action: any): action is Saved
declare function isSavedOfUnknownAction(action: UnknownAction): action is Saved
declare function isSavedInterface(action: Action): action is SavedInterface
declare function isSavedOrFlat(action: Action): action is Saved | Flat
declare function hasNote(action: unknown): action is { payload: Note }
declare function isUrgent(action: unknown): action is { meta: { urgent: true } }
declare function testOfAction(action: Action): boolean
declare function testOfUnknownAction(action: UnknownAction): boolean
declare function testOfAny(action: any): boolean

function signInPlace(action: Saved, state: State) { action.payload.by = state.user }
function signCopy(action: Saved, state: State): Saved { return { ...action, payload: { ...action.payload, by: state.user } } }
const needsUser = (_action: unknown, state: State) => (state.user ? undefined : rejectAction('log in'))
const keepsIfUser = <A>(action: A, state: State) => (state.user ? action : rejectAction('log in'))
`

/** The rules stand in functions with these parameters, so that a picker can be generic. */
exports.PARAMETERS =
  `<Row, Owned extends Note, Type extends string, Picked extends Action, Creator extends ActionCreatorWithPayload<Note>>(
  addRows: ActionCreatorWithPayload<Row[]>,
  addOwned: ActionCreatorWithPayload<Owned>,
  addTyped: ActionCreatorWithPayload<Note, Type>,
  addAny: Creator,
  isPicked: (action: Action) => action is Picked,
  loadRows: AsyncThunk<Row[], string, object>,
  isRow: (action: unknown) => action is PayloadAction<{ row: Row }>,
)`.replace(/\n */g, '')

const CASES = [
  `'notes/saved'`,
  'save.type',
  'save',
  'send',
  'count',
  'clear',
  'stamp',
  'freeze',
  'patched',
  'slice.actions.put',
  'slice.actions.reset',
  `createAction<Note>('inline')`,
  'load.pending',
  'load.fulfilled',
  'load.rejected',
  // Generic
  `createAction<{ row: Row }>('row')`,
  `createAction<Note & { row: Row }>('row')`,
  'addRows',
  'addOwned',
  'addTyped',
  'addAny',
  'loadRows.fulfilled',
]

const MATCHERS = [
  // The Toolkit's, for creators
  'save.match',
  'patched.match',
  'isAnyOf(save)',
  'isAnyOf(save, send)',
  'isAnyOf(save, count)',
  'isAnyOf(save, clear)',
  'isAnyOf(save, stamp)',
  'isAnyOf(freeze, patched)',
  'isAnyOf(slice.actions.put, slice.actions.move)',
  'isAnyOf(...Object.values(slice.actions))',
  'isAllOf(save, isUrgent)',
  'isRejectionOf(patched)',
  // For async thunks
  'load.settled',
  'loadPage.settled',
  'isPending',
  'isFulfilled',
  'isAsyncThunkAction',
  'isPending(load)',
  'isPending(load, loadPage)',
  'isFulfilled(load)',
  'isFulfilled(load, loadPage)',
  'isFulfilled(load, loadCount)',
  'isFulfilled(load, loadPost)',
  'isAnyOf(loadPost.fulfilled, save)',
  'isRejected(load, loadPage)',
  'isRejectedWithValue(load)',
  'isAsyncThunkAction(load)',
  'isAsyncThunkAction(load, loadCount)',
  'isAnyOf(load.fulfilled, load.rejected)',
  'isAnyOf(load.fulfilled, save)',
  // For endpoints
  'endpoints.read.matchPending',
  'endpoints.read.matchFulfilled',
  'endpoints.write.matchRejected',
  'isAnyOf(endpoints.read.matchFulfilled, endpoints.write.matchFulfilled)',
  'isAnyOf(endpoints.read.matchFulfilled, endpoints.total.matchFulfilled)',
  // The app's own type guards
  'isSaved',
  'isSavedOfUnknown',
  'isSavedOfAny',
  'isSavedOfUnknownAction',
  'isSavedInterface',
  'isSavedOrFlat',
  'hasNote',
  `(a): a is Saved => a.type.endsWith('/saved')`,
  `(a: Action): a is Saved => a.type.endsWith('/saved')`,
  `(a: { type: string }): a is SavedInterface => a.type.endsWith('/saved')`,
  // Plain tests: by a prefix, a list or a flag
  `(a) => a.type.startsWith('notes/')`,
  '({ type }) => TYPES.includes(type)',
  `(a) => 'offline' in a`,
  `(a: Action) => a.type.startsWith('notes/')`,
  `(a: UnknownAction) => a.offline === true`,
  '(a: any) => a.meta?.offline',
  '(a: Action & { meta?: { offline?: boolean } }) => a.meta?.offline === true',
  '(a: Flagged) => Boolean(a.meta?.offline)',
  '() => true',
  'testOfAction',
  'testOfUnknownAction',
  'testOfAny',
  // Generic
  'isRow',
  'isPicked',
  'addRows.match',
  'addOwned.match',
  'isAnyOf(addRows, clear)',
  'loadRows.settled',
]

/** Each is a call of a builder, up to its second argument. */
exports.PICKERS = [
  ...CASES.map((first) => `addCase(${first}`),
  ...MATCHERS.map((first) => `addMatcher(${first}`),
]
