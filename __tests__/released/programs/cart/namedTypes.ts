// Programs that name the library's types, derive others from them, or export them.
import {
  configureStore,
  createSlice,
  type Action,
  type ActionCreatorWithPayload,
  type Middleware,
  type PayloadAction,
  type StoreEnhancer,
} from '@reduxjs/toolkit'
import {
  createActionPatcher,
  createPatchedAction,
  createPatchedPayloadAction,
  createPatchEnhancer,
  createPayloadPatcher,
  rejectAction,
  type ActionPatcher,
  type MutatingPayloadPatcher,
  type PatchedActionCreator,
  type PatchEnhancer,
  type PatchEnhancerOptions,
  type PatchersBuilder,
  type PayloadPatcher,
  type Refusable,
} from 'redux-patch-action-enhancer'
import { builder, patching, prep, slice, type Line, type S } from './app.js'

export namespace byNameTyped {
  const p: PayloadPatcher<S, number, string> = (n) => String(n)
  export const a = createPatchedPayloadAction('t', p)
}

export namespace byNameAction {
  const p: ActionPatcher<S, Line, Line> = (x) => x
  export const a = createPatchedAction('t', p)
  export const b = createPatchedAction(slice.actions.add, p)
  builder.addCase(slice.actions.add, p)
  builder.addCase('t', p)
}

export namespace byNameMutatingPayload {
  const p: MutatingPayloadPatcher<S, Line> = (x) => {
    x.qty = 1
  }
  export const a = createPatchedPayloadAction('t', p)
  export const b = createPatchedPayloadAction(slice.actions.add, p)
}

export namespace byNameHelpers {
  export const p = createActionPatcher((x: PayloadAction<number>, s: S) => ({ ...x, payload: s.n }))
  export const q = createPayloadPatcher((x: number, s: S) => s.n)
  export const a = createPatchedAction('t', p),
    b = createPatchedPayloadAction('t', q)
}

export namespace enhancerAssignAny {
  export const e: PatchEnhancer<any> = patching
  e.patch({ type: 'a' }, {})
}

export namespace enhancerAsStoreEnhancer {
  export const e: StoreEnhancer = patching
  export const m: Middleware<{}, S> = patching.middleware
}

export namespace enhancerPrimitiveState {
  const e = createPatchEnhancer<number>()
  e.patch({ type: 'a' }, 1)
  createPatchEnhancer<Line[]>().patch({ type: 'a' }, [])
}

export namespace paramsDefiner {
  const w = (...a: Parameters<typeof createPatchedPayloadAction>) =>
    createPatchedPayloadAction(...a)
}

export namespace paramsDefinerAction {
  const w = (...a: Parameters<typeof createPatchedAction>) => createPatchedAction(...a)
}

export namespace paramsAddCasePatcher {
  type P = Parameters<PatchersBuilder<S>['addCase']>[1]
  const p: P = (x, s) => {
    s.n
  }
  builder.addCase('t', p)
}

export namespace paramsAddMatcher {
  const w = (...a: Parameters<PatchersBuilder<S>['addMatcher']>) => builder.addMatcher(...a)
}

export namespace paramsCreator {
  const c = createPatchedPayloadAction('t', (x: string) => ({ id: x }))
  export type I = Parameters<typeof c>[0]
  export type A = ReturnType<typeof c>
  export declare const i: I, a: A
}

export namespace paramsOnPatch {
  type A = Parameters<NonNullable<PatchEnhancerOptions['onPatch']>>[0]
  export declare const a: A
}

export namespace returntypeDefiner {
  export type R = ReturnType<typeof createPatchedPayloadAction>
  const r: R[] = []
  r.map((c) => c.type)
}

export namespace returntypeInstantiation {
  export type R = ReturnType<typeof createPatchEnhancer<S>>
  export const e: R = patching
}

export namespace instantiationExpr2 {
  const d = createPatchedPayloadAction<S, number, string>
  export const a = d('t', (x, s) => String(x))
}

export namespace satisfiesOptions {
  export const o = {
    patchers: (b) => {
      b.addCase('t', (x, s) => {
        s.n
      })
    },
    onPatch(p, o) {
      p.type
    },
  } satisfies PatchEnhancerOptions<S>
}

export namespace satisfiesCreator {
  export const a = createPatchedPayloadAction(
    't',
    (x: Line) => x,
  ) satisfies ActionCreatorWithPayload<Line, 't'>
}

export namespace annotCreator {
  export const a: PatchedActionCreator<
    [payload: string],
    PayloadAction<Line, 't'>
  > = createPatchedPayloadAction('t', (id: string) => ({ id, qty: 1 }))
}

export namespace annotCreatorRefusable {
  export const a: PatchedActionCreator<
    [payload?: void],
    PayloadAction<void, 't'> & Refusable<string>
  > = createPatchedPayloadAction('t', (_: void, s: S) => {
    if (s.n) return rejectAction('x')
  })
}

export namespace annotCreatorRtk {
  export const a: ActionCreatorWithPayload<Line> = createPatchedPayloadAction('t', (l: Line) => l)
  export const b: ActionCreatorWithPayload<Line> = createPatchedPayloadAction(
    slice.actions.add,
    (l) => l,
  )
}

export namespace annotCreatorGeneric {
  function send<Args extends unknown[], A extends Action>(
    c: PatchedActionCreator<Args, A, any>,
    ...a: Args
  ) {
    return c(...a)
  }
  export const r = send(
    createPatchedPayloadAction(prep, (l) => l),
    'a',
  )
}

export namespace storeExport {
  const e = createPatchEnhancer()
  export const st = configureStore({
    reducer: { c: slice.reducer },
    middleware: (g) => g().prepend(e.middleware),
    enhancers: (g) => g().prepend(e),
  })
}

export namespace declExportPatchGeneric {
  export function mk<St>() {
    const { patch } = createPatchEnhancer<St>()
    return { patch }
  }
}

export namespace declExportGlobal {
  export const x = createPatchedAction,
    y = createPatchedPayloadAction
}

export namespace declExportAddCase {
  export const ac = builder.addCase,
    am = builder.addMatcher
}

export namespace declExportAddCaseBind {
  export const ac = builder.addCase.bind(builder)
  ac('t', () => {})
}

export namespace circularSlice {
  const c = createPatchedPayloadAction('t', (l: Line, s: R) => (s.k ? l : rejectAction('x')))
  const sl = createSlice({
    name: 'a',
    initialState: [] as Line[],
    reducers: {},
    extraReducers: (b) => {
      b.addCase(c, (s, x) => {
        s.push(x.payload)
      })
    },
  })
  const e = createPatchEnhancer({
    patchers: (b) => {
      b.addCase(c, (x, s: R) => {
        x.payload.qty = s.k
      })
    },
  })
  const st = configureStore({
    reducer: { r: sl.reducer, k: () => 1 },
    middleware: (g) => g().prepend(e.middleware),
    enhancers: (g) => g().prepend(e),
  })
  type R = ReturnType<typeof st.getState>
  export declare const z: R
}

export namespace patchRecursiveState {
  type Tree = { kids: Tree[]; j: Json }
  type Json = string | Json[] | { [k: string]: Json }
  declare const t: { t: Tree; el: HTMLElement }
  createPatchEnhancer<typeof t>().patch({ type: 'a' }, t)
}

export namespace declInline {
  export const a = createPatchedPayloadAction(slice.actions.add, (x, s: S) => {
    x.qty = s.n
  })
}
