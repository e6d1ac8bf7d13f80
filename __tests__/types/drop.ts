// `dropAction` is typed as `rejectAction` is.
import { expectTypeOf } from 'expect-type'
import {
  actionRejected,
  createPatchedPayloadAction,
  dropAction,
  isDropped,
  isRejectionOf,
  rejectAction,
  type PatchDispatch,
  type RejectedAction,
  type Rejection,
} from 'redux-patch-action-enhancer'

expectTypeOf(dropAction).toEqualTypeOf(rejectAction)
expectTypeOf(dropAction()).toEqualTypeOf<Rejection<undefined>>()

export const select = createPatchedPayloadAction('select', (tab: string, state: { tab: string }) =>
  tab === state.tab ? dropAction(1) : tab,
)
declare const dispatch: PatchDispatch
const result = dispatch(select('home'))

expectTypeOf(select('home').payload).toEqualTypeOf<string>()
expectTypeOf(result).toEqualTypeOf<ReturnType<typeof select> | RejectedAction<number>>()
if (isRejectionOf(select)(result)) expectTypeOf(result.payload.reason).toEqualTypeOf<number>()

// `isDropped` narrows to a drop, and rules nothing out: a rejection need not be one.
const selected = dispatch(select('work'))
if (isDropped(selected)) {
  expectTypeOf(selected.payload.reason).toEqualTypeOf<number>()
  expectTypeOf(selected.meta.dropped).toEqualTypeOf<true>()
} else expectTypeOf(selected).toEqualTypeOf<ReturnType<typeof select> | RejectedAction<number>>()

declare const anything: unknown
if (isDropped(anything)) expectTypeOf(anything.payload.reason).toBeUnknown()
expectTypeOf([null, 1, undefined].some(isDropped)).toBeBoolean()

// A rule may drop an action that `dispatch` is typed to return as it is. That never becomes `never`.
declare const ofRule: { type: 'tab'; payload: string }
if (isDropped(ofRule)) expectTypeOf(ofRule.type).toEqualTypeOf<'tab'>()
if (actionRejected.match(ofRule) && isDropped(ofRule)) {
  expectTypeOf(ofRule.payload.reason).toBeUnknown()
}
