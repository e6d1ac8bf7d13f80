import { createAction, isAnyOf, type PayloadAction } from '@reduxjs/toolkit'
import { expectTypeOf } from 'expect-type'
import {
  createPatchEnhancer,
  createPatchedAction,
  createPatchedPayloadAction,
  rejectAction,
  type PatcherOptions,
  type PatchersBuilder,
  type RuleOptions,
} from 'redux-patch-action-enhancer'

type State = { user?: string }
declare const builder: PatchersBuilder<State>
const add = createAction<number>('add')
declare const bare: () => { type: 'bare' }

builder
  .addCase(add, ({ payload }) => void expectTypeOf(payload).toBeNumber(), { everyDispatch: true })
  .addCase('add', (action: PayloadAction<number>) => action, { everyDispatch: true, draft: false })
  .addMatcher(add, (action, { user }) => (user ? action : rejectAction()), { everyDispatch: true })
  .addMatcher(isAnyOf(add), (action) => action, { everyDispatch: true })
  .addMatcher(
    ({ type }) => type === 'add',
    (action) => action,
    { everyDispatch: true },
  )
  .addMatcher(
    ({ type }) => type === 'add',
    (action: PayloadAction<number>) => action,
    { everyDispatch: true },
  )
  .addMatcher(bare, () => {}, { everyDispatch: true })

export const options: RuleOptions = { everyDispatch: true }
export const older: PatcherOptions = { draft: false }
builder.addCase(add, () => {}, options).addCase(add, () => {}, older)

// Its declaration must be able to name the options.
export const { addCase, addMatcher } = builder

// @ts-expect-error no boolean
builder.addCase(add, () => {}, { everyDispatch: 'yes' })
// @ts-expect-error only for a rule
createPatchedPayloadAction('own', (n: number) => n, { everyDispatch: true })
// @ts-expect-error only for a rule
createPatchedPayloadAction(add, (n) => n, { draft: false, everyDispatch: true })
// @ts-expect-error only for a rule
createPatchedAction(add, (action) => action, { everyDispatch: true })
// @ts-expect-error only for a rule
createPatchEnhancer().createPatchedAction(add, (action) => action, { everyDispatch: true })
