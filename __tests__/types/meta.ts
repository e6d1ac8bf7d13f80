// A rule hands its action to the app's own functions, whatever they expect of `meta`.
import { createAction, isAnyOf, type Action, type PayloadAction } from '@reduxjs/toolkit'
import { expectTypeOf } from 'expect-type'
import { createPatchedAction, type PatchersBuilder } from 'redux-patch-action-enhancer'

interface Standard {
  type: string
  payload?: unknown
  meta?: Record<string, unknown>
  error?: boolean
}
declare const builder: PatchersBuilder<{ user: string }>
declare function report(action: Standard): void
declare function inspect(action: { type: string; meta?: object }): void
const post = createAction<string, 'post'>('post')
const timed = createAction('timed', () => ({ payload: 1, meta: { at: 1 } }))
const sign = <A extends Action & { meta?: object }>(action: A, { user }: { user: string }) => ({
  ...action,
  meta: { ...action.meta, user },
})

builder
  .addCase(post, (action) => report(action))
  .addCase(post, (action) => inspect(action))
  .addCase(timed, (action) => report(action))
  .addCase(post, sign)
  .addCase(post, (action: PayloadAction<string> & { meta?: { by: string } }, { user }) => {
    action.meta = { by: user }
  })
  .addMatcher(isAnyOf(post, timed), (action) => inspect(action))
createPatchedAction(post, (action) => report(action))

// Only a creator that declares no `meta` gets `any`.
builder
  .addCase(timed, ({ meta }) => void expectTypeOf(meta.at).toBeNumber())
  .addCase('post', ({ meta }) => void expectTypeOf(meta).not.toBeAny())
expectTypeOf(createPatchedAction(post, (action) => action)('')).toEqualTypeOf<{
  type: 'post'
  payload: string
}>()

// Once the action is annotated, it has no `meta` but the annotation's.
builder.addCase(post, ({ meta }) => void expectTypeOf(meta).toBeAny())
builder.addCase(post, (action: PayloadAction<string>) => {
  expectTypeOf(action).not.toHaveProperty('meta')
})
