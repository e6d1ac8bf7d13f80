export { createPatchActionMiddleware } from './createPatchActionMiddleware'
export { createPatchedAction, createPatchedPayloadAction } from './createPatchedAction'
export { createPatchEnhancer } from './createPatchEnhancer'
export { createActionPatcher, createPayloadPatcher } from './createPatcher'
export { nothing } from './draft'
export { actionRejected, rejectAction } from './rejection'

export type { PatchersBuilder } from './types/builder'
export type { CreatePatchedAction, CreatePatchedPayloadAction } from './types/creators'
export type { PatchActionMiddleware, PatchEnhancer, PatchEnhancerOptions } from './types/enhancer'
export type { PatchedActionCreator } from './types/newCreators'
export type {
  ActionPatcher,
  MutatingActionPatcher,
  MutatingPayloadPatcher,
  Nothing,
  PatcherOptions,
  PayloadPatcher,
} from './types/patchers'
export type {
  ActionRejectedCreator,
  PatchDispatch,
  Refusable,
  RejectedAction,
  Rejection,
} from './types/rejection'
