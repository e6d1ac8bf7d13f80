// `dropAction` is typed as `rejectAction` is.
import { expectTypeOf } from 'expect-type'
import {
  createPatchedPayloadAction,
  dropAction,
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
