// Rules, and the Toolkit's ways to pick their actions.
import {
  createAction,
  isAnyOf,
  legacy_createStore,
  type Action,
  type UnknownAction,
} from '@reduxjs/toolkit'
import {
  createPatchedPayloadAction,
  createPatchEnhancer,
  rejectAction,
} from 'redux-patch-action-enhancer'
import { api, builder, load, todos, type Todo } from './app.js'

export namespace adapterUpdateCase {
  builder.addCase(todos.actions.updated, ({ payload }, s) => {
    if (!s.todos.entities[payload.id]) return rejectAction('gone')
    payload.changes.owner = s.auth.user?.id
  })
}

export namespace adapterRemoveAll {
  builder.addCase(todos.actions.cleared, (a, s) =>
    s.auth.user?.role === 'admin' ? a : rejectAction('admin'),
  )
}

export namespace tupleCase {
  const c = createAction<[number, number]>('c')
  builder.addCase(c, (a) => ({ ...a, payload: [0, a.payload[1]] }))
}

export namespace prepareError {
  const c = createAction('c', (e: Error) => ({ payload: e.message, error: true }))
  builder.addCase(c, (a) => {
    a.payload = a.error ? 'x' : a.payload
  })
}

export namespace prepareMetaRest {
  builder.addCase(todos.actions.created, (a) => {
    const { at, ...rest } = a.meta
    a.meta = { ...rest, at: at + 1 }
  })
}

export namespace thunkArg {
  builder.addCase(load.fulfilled, (a, s) => {
    if (a.meta.arg.page > s.auth.limit) a.payload = []
  })
}

export namespace thunkRejectedMutate {
  builder.addCase(load.rejected, (a, s) => {
    if (a.payload?.code === 401) a.error.message = 'login'
  })
}

export namespace rtkqArgs {
  builder.addMatcher(api.endpoints.one.matchFulfilled, (a) => {
    a.payload.id = a.meta.arg.originalArgs
  })
}

export namespace rtkqAnyOf {
  builder.addMatcher(
    isAnyOf(api.endpoints.one.matchFulfilled, api.endpoints.save.matchFulfilled),
    (a, s) => {
      a.payload.owner ??= s.auth.user?.id
    },
  )
}

export namespace rtkqRejected {
  builder.addMatcher(api.endpoints.save.matchRejected, (a) => {
    if (a.payload?.status === 401) a.payload.data = 'login'
  })
}

export namespace rtkqReset {
  builder.addCase(api.util.resetApiState, (a, s) => (s.auth.user ? rejectAction() : undefined))
  builder.addCase(api.util.invalidateTags, (a) => {})
}

export namespace matcherPrefixStamp {
  builder.addMatcher(
    (a) => a.type.startsWith('todos/'),
    (a, s) => {
      a.meta = { ...a.meta, by: s.auth.user?.id }
    },
  )
}

export namespace matcherUnknownAction {
  const isTodo = (a: UnknownAction) => a.type.startsWith('todos/')
  builder.addMatcher(isTodo, (a: UnknownAction, s) => (s.auth.user ? a : rejectAction()))
}

export namespace matcherSpreadValues {
  builder.addMatcher(isAnyOf(...Object.values(todos.actions)), (a, s) =>
    s.auth.user ? a : rejectAction('login'),
  )
}

export namespace matcherAnyOfReturnSelf {
  builder.addMatcher(
    isAnyOf(todos.actions.put, todos.actions.removed, todos.actions.reset),
    (a, s) => (s.auth.user ? a : rejectAction('login')),
  )
}

export namespace matcherAnyOfSwitch {
  builder.addMatcher(isAnyOf(todos.actions.put, todos.actions.removed), (a) => {
    switch (a.type) {
      case 'todos/put':
        a.payload.done = true
        break
      case 'todos/removed':
        a.payload = a.payload.trim()
    }
  })
}

export namespace matcherGuardIface {
  interface Owned extends Action {
    payload: { owner?: string }
  }
  const g = (a: Action): a is Owned => true
  builder.addMatcher(g, (a, s) => {
    a.payload.owner = s.auth.user?.id
  })
}

export namespace matcherTruthy {
  builder.addMatcher(
    (a: any) => a.meta?.auth,
    (a, s) => (s.auth.user ? a : rejectAction()),
  )
}

export namespace plainRedux {
  type A = { type: 'inc'; by: number } | { type: 'dec' }
  const inc = (by: number): A => ({ type: 'inc', by })
  builder.addCase<Extract<A, { type: 'inc' }>>('inc', (a, s) => {
    a.by = s.auth.limit
  })
  legacy_createStore((n: number = 0, a: A) => n, createPatchEnhancer()).dispatch(inc(1))
}

export namespace typeField {
  builder.addCase(todos.actions.put.type, (a: ReturnType<typeof todos.actions.put>, s) => {
    a.payload.done = true
  })
  export const a = createPatchedPayloadAction(todos.actions.put.type, (t: Todo) => t)
}

export namespace creatorMetaGuard {
  declare function isTagged(m: unknown): m is { tags: string[] }
  builder.addCase(todos.actions.put, (a) => {
    if (isTagged(a.meta)) a.meta.tags.map((t) => t.trim())
  })
}
