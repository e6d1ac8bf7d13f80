// What `dispatch` and `patch` return, and who listens for it.
import { createListenerMiddleware, type AnyAction, type UnknownAction } from '@reduxjs/toolkit'
import {
  actionRejected,
  createPatchedPayloadAction,
  rejectAction,
  type PatchDispatch,
} from 'redux-patch-action-enhancer'
import { line, mstore, patching, slice, state, store, thunk, type Line, type S } from './app.js'

export namespace resultMatch {
  const c = createPatchedPayloadAction('t', (x: Line, s: S) => (s.n ? x : rejectAction('no')))
  const r = store.dispatch(c(line))
  export const q = actionRejected.match(r) ? r.payload.reason : r.payload.qty
}

export namespace resultMatchVoidMw {
  const c = createPatchedPayloadAction('t', (x: void, s: S) => (s.n ? x : rejectAction('no')))
  const r = mstore.dispatch(c())
  export const q = actionRejected.match(r) ? r.payload.reason : r.type
}

export namespace resultMatchUnknownaction {
  const r: UnknownAction = store.dispatch(slice.actions.clear())
  export const q = actionRejected.match(r) ? r.payload.reason : r.type
}

export namespace resultMatchAny {
  declare const r: any
  export const q = actionRejected.match(r) ? r.payload.action.type : r.type
}

export namespace resultMatchAnyaction {
  declare const r: AnyAction
  export const q = actionRejected.match(r) ? r.payload.action.type : r.type
}

export namespace resultMatchPatchVoid {
  const r = patching.patch(slice.actions.clear(), state)
  export const q = actionRejected.match(r) ? r.payload.reason : r.type
}

export namespace resultMatchVoidElse {
  const r = store.dispatch(slice.actions.clear())
  export const q = actionRejected.match(r) ? 0 : r.type
}

export namespace resultMatchExplicit {
  const r = store.dispatch(slice.actions.add(line))
  export const q = actionRejected.match<typeof r>(r) ? r.payload.reason : r.type
}

export namespace resultMatchThunk {
  export async function f() {
    const r = await store.dispatch(thunk('a'))
    return actionRejected.match(r) ? r.payload.reason : r.type
  }
}

export namespace rejectedListener {
  createListenerMiddleware().startListening({
    actionCreator: actionRejected,
    effect: (x) => {
      x.payload.reason
    },
  })
  createListenerMiddleware().startListening({
    matcher: actionRejected.match,
    effect: (x) => {
      x.type
    },
  })
}

export namespace dispatchType {
  export type D = PatchDispatch & typeof store.dispatch
  declare const d: D
  export const r = d(
    createPatchedPayloadAction('t', (x: void, s: S) => (s.n ? x : rejectAction(1)))(),
  )
  export const r2 = d(
    createPatchedPayloadAction(slice.actions.clear, (x, s: S) => (s.n ? x : rejectAction(1)))(),
  )
}
