export { createPatchActionMiddleware } from './store/createPatchActionMiddleware'
export { createPatchedAction, createPatchedPayloadAction } from './patchers/creators'
export { createPatchEnhancer } from './store/createPatchEnhancer'
export { createActionPatcher, createPayloadPatcher } from './patchers/typingHelpers'
export { nothing } from './patchers/nothing'
export { actionRejected, rejectAction } from './actions/rejection'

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
