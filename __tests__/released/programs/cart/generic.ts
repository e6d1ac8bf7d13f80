// Generic functions that define creators or add rules.
import {
  createReducer,
  createSlice,
  type ActionCreatorWithPayload,
  type AsyncThunk,
  type PayloadAction,
  type UnknownAction,
} from '@reduxjs/toolkit'
import {
  createPatchedAction,
  createPatchedPayloadAction,
  createPatchEnhancer,
  rejectAction,
  type ActionPatcher,
  type CreatePatchedAction,
  type CreatePatchedPayloadAction,
  type PatchEnhancer,
  type PatchEnhancerOptions,
  type PatcherOptions,
  type PatchersBuilder,
  type PayloadPatcher,
} from 'redux-patch-action-enhancer'
import { builder, patching, slice, store, type Line, type S } from './app.js'

export namespace byNameHof {
  const adminOnly =
    <P, R>(p: (x: P, s: S) => R) =>
    (x: P, s: S) =>
      s.n ? p(x, s) : rejectAction('no')
  export const a = createPatchedPayloadAction(
    't',
    adminOnly((x: Line) => x.id),
  )
  export const b = createPatchedPayloadAction(
    slice.actions.add,
    adminOnly((x: Line) => x),
  )
}

export namespace byNameHofCtxCase {
  const adminOnly =
    <P, R>(p: (x: P, s: S) => R) =>
    (x: P, s: S) =>
      s.n ? p(x, s) : rejectAction('no')
  builder.addCase(
    slice.actions.add,
    adminOnly((x) => {
      x.payload.qty = 1
    }),
  )
}

export namespace wrapPayload {
  export function def<In, Out>(t: string, p: (x: In, s: S) => Out) {
    return createPatchedPayloadAction(t, p)
  }
  export const a = def('t', (x: number) => String(x))
  export const r = a(1)
}

export namespace wrapPayloadType {
  export function def<T extends string, In, Out>(t: T, p: (x: In, s: S) => Out) {
    return createPatchedPayloadAction(t, p)
  }
  export const a = def('t', (x: number) => String(x))
  export const r = a(1)
}

export namespace wrapPayloadExplicit {
  export function def<T extends string, In, Out>(t: T, p: PayloadPatcher<S, In, Out>) {
    return createPatchedPayloadAction<S, In, Out, T>(t, p)
  }
  export const a = def('t', (x: number) => String(x))
}

export namespace wrapAction {
  export function def<T extends string, In, Out>(t: T, p: ActionPatcher<S, In, Out>) {
    return createPatchedAction(t, p)
  }
  export const a = def('t', (x: PayloadAction<number>) => x)
}

export namespace wrapGenericState {
  export function def<St>(t: string, sel: (s: St) => number) {
    return createPatchedPayloadAction(t, (x: number, s: St) => x + sel(s))
  }
  export const a = def('t', (s: S) => s.n)
}

export namespace wrapGenericReject {
  export function def<P>(t: string) {
    return createPatchedPayloadAction(t, (x: P, s: S) => (s.n ? x : rejectAction('no')))
  }
  export const a = def<Line>('t')
  export const r = a({ id: '', qty: 1 })
}

export namespace wrapGenericTypeRejectUse {
  export function def<T extends string>(t: T) {
    const c = createPatchedPayloadAction(t, (x: Line, s: S) => {
      if (!s.n) return rejectAction('no')
    })
    const r = c({ id: '', qty: 1 })
    const q: number = r.payload.qty
    const ty: T = r.type
    store.dispatch(r)
    return createReducer([] as Line[], (b) => {
      b.addCase(c, (s, x) => {
        s.push(x.payload)
      })
    })
  }
}

export namespace wrapGenericTypeVoidReject {
  export function def<T extends string>(t: T) {
    const c = createPatchedPayloadAction(t, (_: void, s: S) => {
      if (!s.n) return rejectAction('no')
    })
    const ty: T = c().type
    store.dispatch(c())
    return c
  }
}

export namespace wrapGenericListReject {
  export function def<E>(n: string) {
    const add = createPatchedPayloadAction(`${n}/add`, (x: E[], s: S) =>
      s.n ? x : rejectAction('no'),
    )
    const r: PayloadAction<E[]> = add([])
    return createSlice({
      name: n,
      initialState: 0,
      reducers: {},
      extraReducers: (b) => {
        b.addCase(add, (s, x) => x.payload.length)
      },
    })
  }
}

export namespace wrapCreator {
  export function guard<P>(c: ActionCreatorWithPayload<P>) {
    builder.addCase(c, (x, s) => (s.n ? undefined : rejectAction('no')))
  }
}

export namespace wrapCreatorConcreteDefine {
  export function guard(c: ActionCreatorWithPayload<Line>) {
    return createPatchedPayloadAction(c, (x, s: S) => {
      x.qty = s.n
    })
  }
}

export namespace wrapCreatorTDefine {
  export function guard<T extends string>(c: ActionCreatorWithPayload<Line, T>) {
    return createPatchedPayloadAction(c, (x, s: S) => {
      x.qty = s.n
    })
  }
}

export namespace wrapCreatorCUse {
  export function guard<C extends ActionCreatorWithPayload<Line>>(c: C) {
    builder.addCase(c, (x, s) => rejectAction(x.type))
  }
}

export namespace wrapCreatorCNoargs {
  export function guard<C extends ActionCreatorWithPayload<any>>(c: C) {
    builder.addCase(c, () => rejectAction('no'))
  }
}

export namespace wrapCreatorGenericPayload {
  export function guard<P extends { id: string }>(c: ActionCreatorWithPayload<P>) {
    builder.addCase(c, (x, s) => rejectAction(x.payload.id))
  }
}

export namespace wrapCreatorGenericList {
  export function cap<E>(c: ActionCreatorWithPayload<E[]>) {
    builder.addCase(c, (x, s) => {
      x.payload.length = s.n
    })
  }
}

export namespace wrapCreatorGenericThunk {
  export function cap<E>(c: AsyncThunk<E[], string, {}>) {
    builder.addCase(c.fulfilled, (x, s) => {
      x.payload.length = s.n
    })
  }
}

export namespace wrapMatcherGeneric {
  export function guard<A extends UnknownAction>(m: (a: UnknownAction) => a is A) {
    builder.addMatcher(m, (x, s) => rejectAction('no'))
  }
}

export namespace wrapBuilderGenericState {
  export function rules<St extends S>(b: PatchersBuilder<St>) {
    b.addCase(slice.actions.add, (x, s: St) => {
      x.payload.qty = s.n
    })
  }
}

export namespace wrapBuilderFn {
  export const rules = (b: PatchersBuilder<S>) =>
    b.addCase(slice.actions.add, (x, s) => {
      x.payload.qty = s.n
    })
  export const e = createPatchEnhancer({ patchers: rules })
}

export namespace wrapOptionsRest {
  export function def(t: string, ...o: [PatcherOptions?]) {
    return createPatchedPayloadAction(t, (x: number) => x, ...o)
  }
}

export namespace wrapEnhancer {
  export function mk<St>(o: PatchEnhancerOptions<St>): PatchEnhancer<St> {
    return createPatchEnhancer(o)
  }
}

export namespace wrapPatchInfer {
  declare function run<St>(e: PatchEnhancer<St>): St
  export const s = run(patching)
  const n: number = s.n
}

export namespace wrapDefinerParam {
  export function feature(d: CreatePatchedPayloadAction<S>) {
    return d('t', (x: number, s) => x + s.n)
  }
  feature(createPatchedPayloadAction<S>())
  feature(patching.createPatchedPayloadAction)
}

export namespace wrapDefinerParamGlobalAction {
  export const d: CreatePatchedAction<S> = createPatchedAction
}

export namespace rightGenericVoid {
  export function def<P extends { qty: number }>(c: ActionCreatorWithPayload<P>) {
    return createPatchedPayloadAction(c, (x, s: S) => {
      x.qty = s.n
    })
  }
}

export namespace genericStatePatchPartial {
  export function run<St>(e: PatchEnhancer<St>, s: St) {
    return e.patch({ type: 'a' }, s)
  }
}
