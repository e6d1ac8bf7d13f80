// Rules, and the Toolkit's ways to pick their actions.
import {
  createAction,
  isAllOf,
  isAnyOf,
  isFulfilled,
  isPending,
  isRejected,
  isRejectedWithValue,
  type PayloadAction,
} from '@reduxjs/toolkit'
import { createApi, fetchBaseQuery } from '@reduxjs/toolkit/query'
import {
  createPatchedAction,
  createPatchedPayloadAction,
  rejectAction,
} from 'redux-patch-action-enhancer'
import { builder, prep, slice, thunk, type Line, type S } from './app.js'

export namespace inlineCreateActionTypedCase {
  builder.addCase(createAction<Line>('x'), (x, s) => {
    x.payload.qty = s.n
  })
}

export namespace inlineDefinerCase {
  builder.addCase(
    createPatchedPayloadAction('x', (l: Line) => l),
    (x, s) => {
      x.payload.qty = s.n
    },
  )
}

export namespace thunkFulfilled {
  export const a = createPatchedPayloadAction(thunk.fulfilled, (rows, s: S) =>
    rows.map((r) => ({ ...r, qty: s.n })),
  )
}

export namespace thunkPending {
  export const a = createPatchedAction(thunk.pending, (x, s: S) => {
    x.meta.arg = s.user
  })
}

export namespace thunkRejected {
  export const a = createPatchedAction(thunk.rejected, (x, s: S) => {
    x.error.message = s.user
  })
}

export namespace thunkRejectedCase {
  builder.addCase(thunk.rejected, (x, s) => {
    if (x.meta.rejectedWithValue) x.error.message = 'a'
  })
}

export namespace thunkRejectedCaseSpread {
  builder.addCase(thunk.rejected, (x, s) => ({ ...x, error: { message: 'a' } }))
}

export namespace thunkMatchers {
  builder
    .addMatcher(isFulfilled(thunk), (x, s) => {
      x.payload.length = s.n
    })
    .addMatcher(isPending, (x) => {
      x.meta.requestId
    })
    .addMatcher(isRejected, (x) => {
      x.error.message = 'a'
    })
    .addMatcher(isRejectedWithValue(thunk), (x) => {})
}

export namespace thunkSettled {
  builder.addMatcher(thunk.settled, (x, s) => {
    if (x.meta.requestStatus === 'fulfilled') x.meta.arg
  })
}

export namespace thunkNarrow {
  builder.addMatcher(isAnyOf(thunk.fulfilled, thunk.rejected), (x, s) => {
    if (thunk.fulfilled.match(x)) x.payload.length = 1
    else x.error.message = 'a'
  })
}

export namespace matcherAnyof {
  builder.addMatcher(isAnyOf(slice.actions.add, prep), (x, s) => {
    x.payload.qty = s.n
  })
}

export namespace matcherAnyofNarrowMeta {
  builder.addMatcher(isAnyOf(slice.actions.add, prep), (x, s) => {
    if ('meta' in x) x.meta.at = s.n
  })
}

export namespace matcherAnyofNarrowMatch {
  builder.addMatcher(isAnyOf(slice.actions.add, slice.actions.clear), (x, s) => {
    if (slice.actions.clear.match(x)) return
    x.payload.qty = s.n
  })
}

export namespace matcherAllof {
  builder.addMatcher(
    isAllOf(slice.actions.add, (x: any): x is { extra: number } => true),
    (x, s) => {
      x.payload.qty = x.extra
    },
  )
}

export namespace matcherCreator {
  builder.addMatcher(slice.actions.add, (x, s) => {
    x.payload.qty = s.n
  })
}

export namespace matcherGuard {
  builder.addMatcher(
    (x): x is PayloadAction<Line> => x.type.endsWith('add'),
    (x, s) => {
      x.payload.qty = s.n
    },
  )
}

export namespace matcherGuardUnknown {
  const g = (x: unknown): x is PayloadAction<Line> => true
  builder.addMatcher(g, (x, s) => {
    x.payload.qty = s.n
  })
}

export namespace matcherGuardExplicit {
  builder.addMatcher<PayloadAction<Line>>(
    (x): x is PayloadAction<Line> => true,
    (x, s) => {
      x.payload.qty = s.n
    },
  )
}

export namespace matcherAny {
  declare const g: any
  builder.addMatcher(g, (x, s) => {
    s.n
  })
}

export namespace caseAnyPayload {
  declare const g: any
  builder.addCase(g, (x, s) => {
    x.payload.qty = s.n
  })
}

export namespace caseStringExplicit {
  builder.addCase<PayloadAction<Line>>('t', (x, s) => {
    x.payload.qty = s.n
  })
}

export namespace caseCreatorExplicit {
  builder.addCase<typeof slice.actions.add>(slice.actions.add, (x, s) => {
    x.payload.qty = s.n
  })
}

export namespace caseEnum {
  enum T {
    A = 'a',
    B = 'b',
  }
  builder.addCase(T.A, (x) => {})
  export const a = createPatchedPayloadAction(T.B, (x: number) => x)
}

export namespace caseLoopStrings {
  for (const t of ['a', 'b'] as const) builder.addCase(t, (x, s) => rejectAction(s.user))
}

export namespace caseLoopValues {
  Object.values(slice.actions).forEach((c) =>
    builder.addCase(c, (x, s) => (s.n ? undefined : rejectAction(s.user))),
  )
}

export namespace rtkq {
  const api = createApi({
    baseQuery: fetchBaseQuery(),
    endpoints: (b) => ({
      l: b.query<Line[], string>({ query: (x) => x }),
      m: b.mutation<Line, Line>({ query: (x) => '' }),
    }),
  })
  builder
    .addMatcher(api.endpoints.l.matchFulfilled, (x, s) => {
      x.payload.length = s.n
      x.meta.arg.originalArgs.length
    })
    .addMatcher(
      api.endpoints.m.matchFulfilled,
      (x, s) => ({ ...x, payload: { ...x.payload, qty: s.n } }),
      { draft: false },
    )
    .addMatcher(api.endpoints.m.matchRejected, (x) => {
      x.meta.condition
    })
}

export namespace inlineVoidCase {
  builder.addCase(createAction('logout'), (a, s) => ({ ...a, meta: 1 }))
}
