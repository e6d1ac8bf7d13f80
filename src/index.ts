export { createPatchActionMiddleware } from './store/createPatchActionMiddleware'
export { createPatchedAction, createPatchedPayloadAction } from './patchers/creators'
export { createPatchEnhancer } from './store/createPatchEnhancer'
export { createActionPatcher, createPayloadPatcher } from './patchers/typingHelpers'
export { unwrapPatch } from './actions/unwrapPatch'
export { isDropped } from './actions/isDropped'
export { isRejectionOf } from './patchers/isRejectionOf'
export { nothing } from './patchers/nothing'
export { actionRejected, dropAction, rejectAction } from './actions/rejection'

export type { PatchersBuilder } from './types/builder'
export type {
  CreatePatchedAction,
  CreatePatchedPayloadAction,
  GlobalCreatePatchedAction,
  GlobalCreatePatchedPayloadAction,
} from './types/creators'
export type {
  PartialState,
  PatchActionMiddleware,
  PatchEnhancer,
  PatchEnhancerOptions,
} from './types/enhancer'
export type { RejectionOf } from './types/existingCreators'
export type { PatchedActionCreator } from './types/newCreators'
export type {
  ActionPatcher,
  MutatingActionPatcher,
  MutatingPayloadPatcher,
  Nothing,
  PatcherOptions,
  PayloadPatcher,
  RuleOptions,
} from './types/patchers'
export type {
  ActionRejectedCreator,
  PatchDispatch,
  Refusable,
  RejectedAction,
  Rejection,
  StandIn,
} from './types/rejection'
