// Generic functions, and patchers that several creators share.
import { type ActionCreatorWithPayload, type AsyncThunk } from '@reduxjs/toolkit'
import { createPatchedPayloadAction, rejectAction } from 'redux-patch-action-enhancer'
import { builder, todo, todos, type Root, type Todo } from './app.js'

export namespace thunkGeneric {
  export function cap<T, A>(t: AsyncThunk<T[], A, {}>) {
    builder.addCase(t.fulfilled, (a, s) => {
      a.payload.splice(s.auth.limit)
    })
  }
}

export namespace genericOwnerCase {
  export function own<T extends { owner?: string }>(c: ActionCreatorWithPayload<T>) {
    builder.addCase(c, (a, r) => {
      a.payload.owner = r.auth.user?.id
    })
  }
}

export namespace hofSame {
  const timed = <F extends (...a: any[]) => any>(f: F): F => f
  export const a = createPatchedPayloadAction(
    todos.actions.put,
    timed((t: Todo, s: Root) => ({ ...t, done: true })),
  )
}

export namespace declGenericExisting {
  export const guard = <C extends ActionCreatorWithPayload<Todo>>(c: C) =>
    createPatchedPayloadAction(c, () => rejectAction('no'))
}

export namespace genericPatcherWithTypes {
  const signedIn = <P>(p: P, s: Root) => (s.auth.user ? p : rejectAction('login'))
  createPatchedPayloadAction<Root>()(todos.actions.put, signedIn)(todo)
}

export namespace genericPatcherInstantiated {
  const signedIn = <P>(p: P, s: Root) => (s.auth.user ? p : rejectAction('login'))
  createPatchedPayloadAction(todos.actions.put, signedIn<Todo>)(todo)
}

export namespace sharedGuardUnknownCase {
  const signedIn = (_: unknown, s: Root) => (s.auth.user ? undefined : rejectAction('login'))
  builder.addCase(todos.actions.put, signedIn)
}
