// Patchers that read or write `meta`.
import {
  createAction,
  isAnyOf,
  type Action,
  type PayloadAction,
  type UnknownAction,
} from '@reduxjs/toolkit'
import { createPatchedAction } from 'redux-patch-action-enhancer'
import { builder, prep, slice, type Line, type S } from './app.js'

export namespace preparedAction {
  export const a = createPatchedAction(prep, (x, s: S) => {
    x.meta.at = s.n
  })
}

export namespace preparedActionSpread {
  export const a = createPatchedAction(prep, (x, s: S) => ({ ...x, meta: { ...x.meta, at: s.n } }))
}

export namespace preparedActionAssignMetaIface {
  interface M {
    at: number
  }
  declare const m: M
  export const a = createPatchedAction(prep, (x, s: S) => {
    x.meta = m
  })
}

export namespace preparedCaseAssignMeta {
  builder.addCase(prep, (x, s) => {
    x.meta = { ...x.meta, at: s.n }
  })
}

export namespace metaRecord {
  const c = createAction('x', (p: number, meta: Record<string, string>) => ({ payload: p, meta }))
  builder.addCase(c, (x) => {
    const s: string = x.meta.foo!
  })
}

export namespace metaRecordPass {
  const c = createAction('x', (p: number, meta: Record<string, string>) => ({ payload: p, meta }))
  declare function log(m: Record<string, string>): void
  builder.addCase(c, (x) => {
    log(x.meta)
  })
}

export namespace metaOptional {
  const c = createAction('x', (p: number, meta?: { a: number }) => ({ payload: p, meta }))
  builder.addCase(c, (x) => {
    x.meta ??= { a: 1 }
    x.meta.a++
  })
}

export namespace metaDate {
  const c = createAction('x', (p: number) => ({ payload: p, meta: new Date() }))
  builder.addCase(c, (x) => {
    x.meta = new Date(x.meta.getTime())
  })
}

export namespace metaCast {
  builder.addCase(slice.actions.add, (x) => {
    ;(x as typeof x & { meta: { u: string } }).meta = { u: 'a' }
  })
}

export namespace metaObjectAssign {
  builder.addCase(slice.actions.add, (x, s) => {
    Object.assign(x, { meta: { u: s.user } })
  })
}

export namespace metaStringAssignUnknown {
  declare const u: unknown
  builder.addCase('t', (x) => {
    x.meta = u
  })
}

export namespace metaStringCopyPayload {
  builder.addCase('t', (x) => {
    x.meta = x.payload
  })
}

export namespace metaStringReturnSomeaction {
  declare function stamp(a: UnknownAction): UnknownAction
  builder.addCase('t', (x) => stamp(x))
}

export namespace metaStringCast {
  builder.addCase('t', (x) => {
    const m = x.meta as { u?: string } | undefined
    x.meta = { ...m, u: 'a' }
  })
}

export namespace metaMatcherAssignUnknown {
  declare const u: unknown
  builder.addMatcher(
    (x) => x.type.startsWith('a'),
    (x) => {
      x.meta = u
    },
  )
}

export namespace metaMatcherUndefined {
  builder.addMatcher(
    (x) => x.type.startsWith('a'),
    (x) => {
      x.meta = undefined
    },
  )
}

export namespace metaMatcherAssign {
  builder.addMatcher(
    (x) => x.type.startsWith('a'),
    (x, s) => {
      x.meta = Object.assign({}, x.meta, { u: s.user })
    },
  )
}

export namespace metaMatcherReturnUnknownaction {
  declare function stamp(a: UnknownAction): UnknownAction
  builder.addMatcher(
    (x) => true,
    (x) => stamp(x),
  )
}

export namespace metaAnnotOptional {
  builder.addCase(slice.actions.add, (x: PayloadAction<Line> & { meta?: { by: string } }, s) => {
    x.meta = { by: s.user }
  })
}

export namespace metaAnnotOptionalCpa {
  export const a = createPatchedAction(
    slice.actions.add,
    (x: PayloadAction<Line> & { meta?: { by: string } }, s: S) => {
      x.meta = { by: s.user }
    },
  )
}

export namespace metaAnnotOptionalRecord {
  const stamp = (x: Action & { meta?: Record<string, unknown> }, s: S) => {
    x.meta = { ...x.meta, by: s.user }
  }
  builder.addCase(slice.actions.add, stamp)
}

export namespace metaGenericStamp {
  const stamp = <A extends Action & { meta?: object }>(x: A, s: S) => ({
    ...x,
    meta: { ...x.meta, by: s.user },
  })
  builder.addCase(slice.actions.add, stamp)
}

export namespace metaFsa {
  interface FSA<P = unknown, M = Record<string, unknown>> {
    type: string
    payload?: P
    meta?: M
    error?: boolean
  }
  declare function log(a: FSA): void
  builder.addCase(slice.actions.add, (x) => {
    log(x)
  })
}

export namespace rightCaseMetaMutate {
  builder.addCase(slice.actions.add, (x, s) => {
    x.meta = { ...x.meta, by: s.user }
  })
}

export namespace helperMetaOpt {
  declare function isRemote(a: { meta?: { remote?: boolean } } & Action): boolean
  builder.addMatcher(isAnyOf(slice.actions.add), (x) => {
    isRemote(x)
  })
}
