// What people try first: stamping `meta`, unions, thunks, tests, and exports under `declaration`.
import {
  createAction,
  createAsyncThunk,
  createListenerMiddleware,
  createSlice,
  isAnyOf,
  isPending,
  type PayloadAction,
  type ThunkAction,
  type UnknownAction,
} from '@reduxjs/toolkit'
import { expectTypeOf } from 'expect-type'
import {
  actionRejected,
  createPatchEnhancer,
  createPatchedAction,
  createPatchedPayloadAction,
  isRejectionOf,
  rejectAction,
  unwrapPatch,
  type RejectedAction,
} from 'redux-patch-action-enhancer'

export type State = { session: { user: string; since: number }; stock: Record<string, number> }
export type Shape = { kind: 'a'; n: number } | { kind: 'b'; tags: ('x' | 'y')[] }
interface Stamp {
  at: number
}
declare const stamp: Stamp
const post = createAction<string, 'post'>('post')
const clear = createAction('clear')
const draw = createAction<Shape, 'draw'>('draw')
const stamped = createAction('stamped', (text: string) => ({ payload: text, meta: stamp }))
const noted = createAction('noted', (text: string) => ({ payload: text, meta: 'note' }))
const load = createAsyncThunk('load', (id: string) => [id])

// Stamping `meta`.
export const patching = createPatchEnhancer<State>({
  patchers: (builder) =>
    builder
      .addCase(post, (action, { session: { user } }) => void (action.meta = { user }))
      .addCase(post, (action, { session }) => ({ ...action, meta: { ...action.meta, ...session } }))
      .addCase('post', (action, { session }) => void (action.meta = { ...action.meta, session }))
      .addMatcher(isAnyOf(post, clear), (action) => void (action.meta = { user: 'ann' }))
      .addMatcher(isPending, (action, { session }) => void (action.meta.user = session.user))
      .addMatcher(isPending(load), (action, { session: { user } }) => {
        action.meta.user = user
        action.meta = { ...action.meta, user }
        expectTypeOf(action.meta.arg).toEqualTypeOf<string>()
        // @ts-expect-error reducers need the rest
        action.meta = { user }
      })
      .addMatcher(
        ({ type }) => type.startsWith('notes/'),
        (action, { session: { user } }) => {
          action.meta = { ...action.meta, user }
          expectTypeOf(action.meta).not.toBeAny()
        },
      )
      // All that an unknown or a known `meta` allows.
      .addMatcher(Boolean, (action) => {
        if (typeof action.meta === 'string') void action.meta.length
        void [action.meta as string, action.meta as Stamp]
        action.meta = action.payload
      })
      .addCase(stamped, (action) => void (action.meta = stamp))
      .addCase(noted, (action) => void (action.meta += '!'))
      .addCase(post, (action: PayloadAction<string>) => action)
      .addCase(post, (action) => action),
})
createPatchedAction(
  post,
  (action, state: State) => void (action.meta = { user: state.session.user }),
)

// A payload that is a union.
createPatchedPayloadAction(draw, (_, state: State) => ({ kind: 'a', n: state.session.since }))
createPatchedPayloadAction(draw, () => ({ kind: 'b', tags: ['x'] }))
createPatchedPayloadAction.withTypes<State>()(draw, (shape, { session }) => {
  if (shape.kind === 'b') return rejectAction('no')
  return { kind: 'a', n: session.since }
})
createPatchedAction(draw, (action) => ({ ...action, payload: { kind: 'a', n: 1 } }))
createPatchEnhancer({
  patchers: (builder) =>
    builder
      .addCase(draw, () => ({ payload: { kind: 'a', n: 1 } }))
      .addCase(draw, (action) => ({ ...action, payload: { kind: 'a', n: 1 } }))
      .addMatcher(draw.match, (action) => ({ ...action, payload: { kind: 'a', n: 1 } })),
})
createPatchedPayloadAction(draw, (_: Shape, state: State) => ({
  kind: 'a',
  n: state.session.since,
}))
createPatchedAction(draw, (_: PayloadAction<Shape>) => ({ payload: { kind: 'a', n: 1 } }))
// @ts-expect-error no such kind
createPatchedPayloadAction(draw, () => ({ kind: 'c', n: 1 }))

// A rejection of an action without a payload, in a typed thunk.
export const guarded = createPatchedAction(clear, (_, state: State) =>
  state.session.user ? undefined : rejectAction(401),
)
export const own = createPatchedPayloadAction('own', (_: void, state: State) =>
  state.session.user ? undefined : rejectAction(401),
)
export const clearAll: ThunkAction<void, State, unknown, UnknownAction> = (dispatch) => {
  const plain = dispatch(clear())
  if (actionRejected.match(plain)) expectTypeOf(plain.payload.reason).toBeUnknown()
  else expectTypeOf(plain.payload).toEqualTypeOf<undefined>()
  const tagged = dispatch(guarded())
  if (actionRejected.match(tagged)) expectTypeOf(tagged.payload.reason).toEqualTypeOf<number>()
  else expectTypeOf(tagged.type).toEqualTypeOf<'clear'>()
  const made = dispatch(own())
  if (actionRejected.match(made)) expectTypeOf(made.payload.reason).toEqualTypeOf<number>()
}
export const rejectionIn = (result = clear()) => (actionRejected.match(result) ? result : null)

// Declarations.
export const define = createPatchedPayloadAction
export const defineWhole = createPatchedAction
export const { patch, createPatchedAction: scopedDefine } = patching
export const { match } = actionRejected

// `.withTypes`.
export const defineForApp = createPatchedPayloadAction.withTypes<State>()
expectTypeOf(defineForApp).toEqualTypeOf(createPatchedPayloadAction<State>())
expectTypeOf(createPatchedAction.withTypes<State>()).toEqualTypeOf(createPatchedAction<State>())
createPatchEnhancer().createPatchedAction.withTypes<State>()('a', (_, state) => {
  expectTypeOf(state).toEqualTypeOf<State>()
})
patching.createPatchedPayloadAction.withTypes()('a', (_, state) => state.session.user)

// `.patch` with a part of the state, and `unwrapPatch`.
export const sign = defineForApp('sign', (text: string, { session: { user } }) =>
  user ? { text, user } : rejectAction({ code: 401 }),
)
const signed = unwrapPatch(patching.patch(sign('hi'), { session: { user: 'ann' } }))
expectTypeOf(signed.payload).toEqualTypeOf<{ text: string; user: string }>()
patching.patch(sign('hi'), { stock: { tea: 1 } })
// @ts-expect-error a wrong part
patching.patch(sign('hi'), { session: { user: 1 } })
// @ts-expect-error no such slice
patching.patch(sign('hi'), { sessions: {} })
expectTypeOf(unwrapPatch(post('hi'))).toEqualTypeOf<{ type: 'post'; payload: string }>()

// `isRejectionOf`.
export const restamped = createPatchedPayloadAction(stamped, (text) => text || rejectAction(false))
export const wholeSign = createPatchedAction('wholeSign', (action: PayloadAction<string>) => ({
  ...action,
  meta: { by: 'ann' },
}))
export const isUnsigned = isRejectionOf(sign)
createSlice({
  name: 'notice',
  initialState: '',
  reducers: {},
  extraReducers: (builder) => {
    builder
      .addMatcher(isUnsigned, (_, { payload: { action, reason } }) => {
        expectTypeOf(action).toEqualTypeOf<{ type: 'sign'; payload: string }>()
        expectTypeOf(reason).toEqualTypeOf<{ code: number }>()
      })
      .addMatcher(isRejectionOf(sign, draw), (_, { payload: { action, reason } }) => {
        expectTypeOf(action.type).toEqualTypeOf<'sign' | 'draw'>()
        if (action.type === 'draw') expectTypeOf(action.payload).toEqualTypeOf<Shape>()
        expectTypeOf(reason).toBeUnknown()
      })
      .addMatcher(isRejectionOf(restamped), (_, { payload }) => {
        expectTypeOf(payload.action.meta).toEqualTypeOf<Stamp>()
      })
      .addMatcher(isRejectionOf(wholeSign), (_, { payload }) => {
        // @ts-expect-error only the patcher gives it one
        void payload.action.meta
      })
      .addMatcher(isAnyOf(isUnsigned, clear), (_, { type }) => type)
  },
})
createListenerMiddleware().startListening({
  matcher: isRejectionOf(sign),
  effect: ({ payload }) => void expectTypeOf(payload.reason.code).toBeNumber(),
})
declare const rejected: RejectedAction
if (isUnsigned(rejected)) expectTypeOf(rejected.payload.reason.code).toBeNumber()
// @ts-expect-error no creator
isRejectionOf(load)

// Options.
createPatchEnhancer({
  trace: true,
  allowMiddlewareAhead: true,
  sanitizeRejected: ({ type }) => ({ type }),
})
// @ts-expect-error `isRejectionOf` needs the type
createPatchEnhancer({ sanitizeRejected: () => ({}) })

// A creator that gives its type by `toString`, as redux-actions types it.
declare const old: (n: number) => { type: string; payload: number }
const stillOld = createPatchedPayloadAction(old, (n) => n + 100)
expectTypeOf(stillOld(1).payload).toBeNumber()
// @ts-expect-error it has gained no `match`
void stillOld.match
createPatchEnhancer({
  patchers: (builder) =>
    builder
      .addCase(old, (action) => void action.payload++)
      .addMatcher(old, (action) => void action.payload++),
})

// Helpers that are generic in the type or the creator, and options.
export const named = <Type extends string>(type: Type) =>
  createPatchedPayloadAction(type, (n: number) => n + 1, { draft: false })
expectTypeOf(named('a').type).toEqualTypeOf<'a'>()
export const ruled = <Type extends string, C extends typeof post>(type: Type, creator: C) =>
  createPatchEnhancer({
    patchers: (builder) =>
      builder.addCase(type, () => rejectAction()).addCase(creator, () => rejectAction(), {}),
  })
