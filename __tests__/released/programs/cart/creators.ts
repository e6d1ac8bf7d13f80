// The ways to define a patched creator.
import {
  createAction,
  createListenerMiddleware,
  isAnyOf,
  type ActionCreatorWithoutPayload,
  type PayloadAction,
} from '@reduxjs/toolkit'
import {
  createPatchedAction,
  createPatchedPayloadAction,
  createPatchEnhancer,
  rejectAction,
} from 'redux-patch-action-enhancer'
import { builder, patching, prep, slice, type Line, type S } from './app.js'

export namespace basicPayload {
  export const a = createPatchedPayloadAction('t', (l: Line, s: S) => {
    l.qty = s.n
  })
}

export namespace basicReturn {
  export const a = createPatchedPayloadAction('t', (l: string, s: S) => ({ id: l, qty: s.n }))
}

export namespace voidReject {
  export const a = createPatchedPayloadAction('t', (_: void, s: S) => {
    if (!s.n) return rejectAction('x')
  })
  export const r = a()
}

export namespace noargs {
  export const a = createPatchedPayloadAction('t', () => 5)
  export const r = a()
}

export namespace actionMeta {
  export const a = createPatchedAction('t', (x: PayloadAction<string>, s: S) => ({
    ...x,
    meta: { by: s.user },
  }))
}

export namespace actionMutate {
  export const a = createPatchedAction('t', (x: PayloadAction<Line>, s: S) => {
    x.payload.qty = s.n
  })
}

export namespace curriedPayload {
  export const d = createPatchedPayloadAction<S>()
  export const a = d('t', (x: number, s) => x + s.n)
}

export namespace curriedTwice {
  export const a = createPatchedPayloadAction<S>()<S>()('t', (x: number, s) => x + s.n)
}

export namespace explicit2 {
  export const a = createPatchedPayloadAction<S, number>('t', (x, s) => x + s.n)
}

export namespace explicit3 {
  export const a = createPatchedPayloadAction<S, number, string>('t', (x, s) => String(x + s.n))
}

export namespace explicitAction3 {
  export const a = createPatchedAction<S, number, string>('t', (x, s) => ({
    ...x,
    payload: String(x.payload + s.n),
  }))
}

export namespace explicitAction4 {
  export const a = createPatchedAction<S, number, string, 't'>('t', (x, s) => ({
    payload: String(x.payload + s.n),
  }))
}

export namespace explicitCurriedAction {
  export const a = createPatchedAction<S>()<number, string, 't'>('t', (x, s) => ({
    payload: String(x.payload + s.n),
  }))
}

export namespace explicitCreator {
  export const a = createPatchedPayloadAction<S, Line, Line>(slice.actions.add, (x, s) => {
    x.qty = s.n
  })
}

export namespace explicitCreatorAction {
  export const a = createPatchedAction<S, Line, Line>(slice.actions.add, (x, s) => {
    x.payload.qty = s.n
  })
}

export namespace explicitCreatorCurried {
  export const a = createPatchedPayloadAction<S>()<Line, Line>(slice.actions.add, (x, s) => {
    x.qty = s.n
  })
}

export namespace explicitWithOptions {
  export const a = createPatchedPayloadAction<S, number, string>('t', (x, s) => String(x + s.n), {
    draft: false,
  })
}

export namespace inlineCreateAction {
  export const a = createPatchedPayloadAction(createAction<Line>('x'), (x, s: S) => {
    x.qty = s.n
  })
}

export namespace inlineCreateActionVoidAction {
  export const a = createPatchedAction(createAction('x'), (x, s: S) => ({
    ...x,
    meta: { u: s.user },
  }))
  export const r = a()
}

export namespace inlineCreateActionVoidCurried {
  export const a = createPatchedPayloadAction<S>()(createAction('x'), (_, s) => {
    if (s.n) return rejectAction('no')
  })
  export const r = a()
}

export namespace inlineCreateActionPrepare {
  export const a = createPatchedPayloadAction(
    createAction('x', (id: string) => ({ payload: { id, qty: 1 } })),
    (x, s: S) => {
      x.qty = s.n
    },
  )
  export const r = a('a')
}

export namespace inlineCreateActionPrepareAction {
  export const a = createPatchedAction(
    createAction('x', (id: string) => ({ payload: { id, qty: 1 }, meta: { at: 1 } })),
    (x, s: S) => {
      x.payload.qty = x.meta.at
    },
  )
  export const r = a('a')
}

export namespace inlineTemplateFnType {
  const t = <N extends string>(n: N) => `c/${n}` as const
  export const a = createPatchedPayloadAction(t('add'), (l: Line) => l)
}

export namespace sliceCreator {
  export const a = createPatchedPayloadAction(slice.actions.add, (x, s: S) => {
    x.qty = s.n
  })
}

export namespace sliceVoid {
  export const a = createPatchedPayloadAction(slice.actions.clear, (_, s: S) =>
    s.n ? undefined : rejectAction('x'),
  )
  export const r = a()
}

export namespace sliceAction {
  export const a = createPatchedAction(slice.actions.add, (x, s: S) => ({
    ...x,
    payload: { ...x.payload, qty: s.n },
  }))
}

export namespace defineAny {
  declare const g: any
  export const a = createPatchedPayloadAction(g, (x: Line, s: S) => {
    x.qty = s.n
  })
  a({ id: '', qty: 1 })
}

export namespace defineAnyPatcher {
  declare const g: any
  export const a = createPatchedPayloadAction('t', g)
  export const b = createPatchedAction('t', g)
  export const c = createPatchedPayloadAction(slice.actions.add, g)
}

export namespace defineAnyPayload {
  export const a = createPatchedPayloadAction('t', (x: any, s: any) => x)
  export const b = createPatchedAction('t', (x: any, s: any) => x)
}

export namespace defineUnionTypes {
  declare const t: 'a' | 'b'
  export const a = createPatchedPayloadAction(t, (x: number) => x)
}

export namespace defineTernary {
  declare const f: boolean
  export const a = createPatchedPayloadAction(f ? 'a' : 'b', (x: number) => x)
}

export namespace defineTemplate {
  declare const f: string
  export const a = createPatchedPayloadAction(`${f}/add`, (x: number) => x)
}

export namespace creatorListener {
  const c = createPatchedPayloadAction(slice.actions.add, (l) => l)
  createListenerMiddleware().startListening({
    actionCreator: c,
    effect: (x) => {
      x.payload.qty
    },
  })
  export const m = isAnyOf(c, prep)
}

export namespace creatorHandwritten {
  const c = Object.assign((l: Line) => ({ type: 'x' as const, payload: l }), { type: 'x' as const })
  export const a = createPatchedPayloadAction(c, (l) => {
    l.qty = 1
  })
  builder.addCase(c, (x) => {
    x.payload.qty = 1
  })
}

export namespace creatorHandwrittenFlat {
  function c(qty: number) {
    return { type: 'x', qty }
  }
  c.type = 'x'
  export const a = createPatchedAction(c, (x) => {
    x.qty = 1
  })
  builder.addCase(c, (x) => {
    x.qty = 1
  })
}

export namespace throwOnly {
  export const a = createPatchedPayloadAction('t', (x: number) => {
    throw new Error()
  })
  export const b = createPatchedPayloadAction('t', (x: number) => rejectAction('x'))
  export const c = createPatchedAction('t', () => rejectAction('x'))
}

export namespace scoped {
  export const a = patching.createPatchedPayloadAction('t', (x: number, s) => x + s.n)
  export const b = patching.createPatchedAction(slice.actions.add, (x, s) => {
    x.payload.qty = s.n
  })
  export const c = createPatchEnhancer().createPatchedPayloadAction('t', (x: number, s: S) => s.n)
}

export namespace voidAsHandler {
  export const a = createPatchedPayloadAction(slice.actions.clear, (p, s: S) => {
    if (s.n) return rejectAction()
  })
  const w: ActionCreatorWithoutPayload<'c/clear'> = a
  const h: () => void = a
}

export namespace inlineVoidMin {
  const logout = createPatchedAction(createAction('logout'), (a) => a)
  logout()
}

export namespace inlineVoidNoparams {
  const logout = createPatchedPayloadAction(createAction('logout'), () => rejectAction())
  logout()
}

export namespace inlineVoidT {
  const logout = createPatchedPayloadAction(createAction<void>('logout'), (_, s: S) => {})
  logout()
}
