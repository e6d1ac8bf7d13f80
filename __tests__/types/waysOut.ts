// Right programs that the types cannot follow. Each has what the compiler prints, which is a heading
// in docs/troubleshooting.md, and then the way out that the page gives.
import {
  createAction,
  createSlice,
  type Action,
  type ActionCreatorWithPayload,
  type PayloadAction,
  type UnknownAction,
} from '@reduxjs/toolkit'
import { expectTypeOf } from 'expect-type'
import {
  createPatchedPayloadAction,
  rejectAction,
  type PatchersBuilder,
} from 'redux-patch-action-enhancer'

type State = { user: string }
type Note = { by: string; kind: 'draft' | 'final' }
interface Saved extends Action {
  payload: Note
}
declare const builder: PatchersBuilder<State>
declare function isSaved(action: Action): boolean
const save = createAction<Note>('save')

export function listOf<Row>() {
  const { add } = createSlice({
    name: 'list',
    initialState: 0,
    reducers: { add: (count, _: PayloadAction<Row>) => count + 1 },
  }).actions
  // @ts-expect-error Expected 4 arguments, but got 2
  builder.addCase(add, () => rejectAction())
  builder.addCase(add.type, (action: PayloadAction<Row>, { user }) =>
    user ? action : rejectAction(),
  )
}

export function findRow<Row>(
  edit: ActionCreatorWithPayload<{ row: Row }>,
  find: (row: Row) => Row,
) {
  // @ts-expect-error could be instantiated with
  builder.addCase(edit, ({ payload }) => void find(payload.row))
  builder.addCase(edit, ({ payload }) => void find(payload.row as Row))
}

export function dropUnless<A extends Action>(
  is: (action: Action) => action is A,
  isFine: (action: A) => boolean,
) {
  // @ts-expect-error could be instantiated with
  builder.addMatcher(is, (action) => (isFine(action) ? undefined : rejectAction()))
  builder.addMatcher(is, (action) => (isFine(action as A) ? action : rejectAction()))
}

export function needsUser<S extends State>(rules: PatchersBuilder<S>) {
  // @ts-expect-error StateOf
  rules.addCase(save, (action, state) => (state.user ? action : rejectAction()))
  rules.addCase(save, (action, state: S) => (state.user ? action : rejectAction()))
}

builder.addMatcher(
  // @ts-expect-error A type predicate's type must be assignable to its parameter's type
  (action): action is Saved => action.type === 'save',
  () => {},
)
builder.addMatcher(
  (action: { type: string }): action is Saved => action.type === 'save',
  ({ payload }) => void expectTypeOf(payload.by).toBeString(),
)

builder.addMatcher(
  // @ts-expect-error does not exist on type '{}'
  (action) => action.meta?.offline === true,
  () => {},
)
builder.addMatcher(
  (action: Action & { meta?: { offline?: boolean } }) => action.meta?.offline === true,
  () => {},
)

// @ts-expect-error does not exist on type '{}'
builder.addMatcher(isSaved, (action, { user }) => void (action.meta!.by = user))
builder.addMatcher(isSaved, (action, { user }) => void (action.meta = { ...action.meta, by: user }))

// @ts-expect-error 'action.payload' is of type 'unknown'
builder.addMatcher<Saved>(isSaved, (action, { user }) => void (action.payload.by = user))
builder.addMatcher(isSaved, (action: Saved, { user }) => void (action.payload.by = user))

// @ts-expect-error Type 'string' is not assignable to type
builder.addCase('save', (a: Saved) => ({ ...a, payload: { by: 'ann', kind: 'final' } }))
builder.addCase('save', (a: Saved) => ({ ...a, payload: { by: 'ann', kind: 'final' as const } }))
builder.addMatcher(isSaved, (a: Saved) => ({
  ...a,
  payload: { by: 'ann', kind: 'final' as const },
}))

// @ts-expect-error Property 'payload' is missing in type
builder.addCase(save, (action: UnknownAction, { user }) => (user ? action : rejectAction()))
builder.addCase(save, (_: UnknownAction, { user }) => (user ? undefined : rejectAction()))
builder.addCase(save, <A>(action: A, { user }: State) => (user ? action : rejectAction()))

const createAppAction = createPatchedPayloadAction.withTypes<State>()
const bare = createAppAction('turn', (flip: boolean = false, state) => flip && state.user)
// @ts-expect-error Expected 1 arguments, but got 0
bare()
createAppAction('turn', (flip: boolean = false, state: State) => flip && state.user)()
