// What the pages on migration, TypeScript and troubleshooting say to write.
import {
  createAction,
  isAnyOf,
  type Action,
  type Dispatch,
  type PayloadAction,
  type UnknownAction,
} from '@reduxjs/toolkit'
import { expectTypeOf } from 'expect-type'
import {
  actionRejected,
  createPatchedAction,
  createPatchedPayloadAction,
  type PatchEnhancerOptions,
  type PatchersBuilder,
} from 'redux-patch-action-enhancer'

type Meta = { at: number }
declare const builder: PatchersBuilder
declare function log(action: { type: string; meta?: object }): void
const timed = createAction('timed', (meta: Meta) => ({ payload: 1, meta }))

builder
  .addCase(timed, (action) => {
    const meta: Meta = action.meta
    expectTypeOf(Object.values(meta)).toEqualTypeOf<number[]>()
  })
  .addCase(createAction('bare'), (action) => {
    const meta: Meta = action.meta
    expectTypeOf(meta.at).toBeNumber()
  })
  .addMatcher(Boolean, (action) => void (action.meta as Meta).at)
  .addMatcher(isAnyOf(timed, createAction('other')), (action) => void (action.meta as Meta).at)
  .addCase('timed', (action) => log(action as Action))
  .addMatcher(Boolean, (action) => log(action as Action))

// A payload is removed on purpose.
builder
  .addCase('timed', (action) => ({ ...action, payload: undefined }))
  .addMatcher(Boolean, (action) => ({ ...action, payload: undefined }))
  .addCase(createAction<number | undefined>('maybe'), (action) => ({
    ...action,
    payload: undefined,
  }))
  // @ts-expect-error Its reducers expect a number.
  .addCase(timed, (action) => ({ ...action, payload: undefined }))
const emptied = createPatchedAction('emptied', (action: PayloadAction<number>) => ({
  ...action,
  payload: undefined,
}))
expectTypeOf(emptied(1).payload).toBeUndefined()

// The result of an action with a `meta` and no payload.
declare const dispatch: Dispatch
const ping = createAction('ping', () => ({ payload: undefined, meta: { at: 1 } }))
const result: UnknownAction = dispatch(ping())
if (actionRejected.match(result)) expectTypeOf(result.payload.reason).toBeUnknown()

declare const options: PatchEnhancerOptions
// @ts-expect-error It may be a matcher.
export const trace: boolean | undefined = options.trace
export const isTracing: boolean = Boolean(options.trace)

// A shared patcher fits an existing creator inside an arrow function.
const signed = <Input>(input: Input, state: { user: string }) => ({ ...input, by: state.user })
createPatchedPayloadAction(
  createAction<{ text: string; by: string }>('post'),
  (input: { text: string }, state: { user: string }) => signed(input, state),
)({ text: 'Hi' }).payload.by satisfies string
