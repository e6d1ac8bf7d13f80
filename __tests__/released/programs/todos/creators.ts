// Patched creators, most of them for the slices of the app.
import {
  createAction,
  createReducer,
  createSlice,
  type ActionCreatorWithoutPayload,
  type PayloadAction,
} from '@reduxjs/toolkit'
import {
  createPatchedAction,
  createPatchedPayloadAction,
  rejectAction,
  type PayloadPatcher,
} from 'redux-patch-action-enhancer'
import { adapter, auth, builder, load, patching, todo, todos, type Root, type Todo } from './app.js'

export namespace adapterAddOnePayload {
  export const a = createPatchedPayloadAction(todos.actions.added, (t, s: Root) => {
    t.owner = s.auth.user?.id
  })
}

export namespace adapterRemove {
  export const a = createPatchedPayloadAction(todos.actions.removed, (id, s: Root) =>
    s.todos.entities[id]?.done ? id : rejectAction({ code: 1 }),
  )
}

export namespace adapterAsReducerRefusable {
  const add = createPatchedPayloadAction('x', (t: Todo, s: Root) =>
    s.auth.user ? t : rejectAction('no'),
  )
  export const r = createReducer(adapter.getInitialState(), (b) => b.addCase(add, adapter.addOne))
}

export namespace literalFilter {
  export const a = createPatchedPayloadAction(todos.actions.filtered, (f, s: Root) =>
    s.auth.user ? f : 'all',
  )
}

export namespace literalFilterConst {
  export const a = createPatchedPayloadAction(todos.actions.filtered, () => 'all')
}

export namespace literalStatus {
  export const a = createPatchedPayloadAction(todos.actions.put, (t, s: Root) => ({
    ...t,
    status: t.done ? 'closed' : 'open',
  }))
}

export namespace literalStatusScoped {
  export const a = patching.createPatchedPayloadAction(todos.actions.put, (t, s) => ({
    ...t,
    status: 'open',
  }))
}

export namespace literalStatusMap {
  export const a = createPatchedPayloadAction(load.fulfilled, (ts, s: Root) =>
    ts.map((t) => ({ ...t, status: 'open' })),
  )
}

export namespace literalBoolean {
  const c = createAction<{ ok: true; v: number } | { ok: false }>('c')
  export const a = createPatchedPayloadAction(c, (r, s: Root) => (s.auth.user ? r : { ok: false }))
}

export namespace optionalDefaultParam {
  export const a = createPatchedPayloadAction('p', (n: number = 1, s: Root) => n + s.auth.limit)
  a()
  const n: number = a(2).payload
}

export namespace optionalNew {
  export const a = createPatchedPayloadAction(
    'p',
    (n: number | undefined, s: Root) => n ?? s.auth.limit,
  )
  const n: number = a().payload
}

export namespace nullable {
  export const a = createPatchedPayloadAction(auth.actions.set, (u, s: Root) =>
    u?.role === 'admin' ? u : null,
  )
  a(null)
}

export namespace smallerInput {
  export const a = createPatchedPayloadAction(
    todos.actions.put,
    ({ id }: Pick<Todo, 'id'>, s: Root) => ({ ...todo, id }),
  )
  a({ id: '' })
}

export namespace smallerInputAction {
  export const a = createPatchedAction(
    todos.actions.put,
    (x: PayloadAction<Pick<Todo, 'id'>>, s: Root) => ({
      ...x,
      payload: { ...todo, id: x.payload.id },
    }),
  )
  a({ id: '' })
}

export namespace preparePayload {
  export const a = createPatchedPayloadAction(todos.actions.created, (t, s: Root) => {
    t.tags.push(s.todos.filter)
  })
  const n: number = a('t').meta.at
}

export namespace thunkNodraft {
  export const a = createPatchedPayloadAction(
    load.fulfilled,
    (ts, s: Root) => ts.slice(0, s.auth.limit),
    { draft: false },
  )
}

export namespace repatch {
  const a = createPatchedPayloadAction('x', (id: string) => ({ id }))
  export const b = patching.createPatchedPayloadAction(a, (id, s) => ({ id: id + s.auth.limit }))
  builder.addCase(a, (x) => {
    x.payload.id += 1
  })
}

export namespace builtinPatcher {
  export const a = createPatchedPayloadAction(auth.actions.limited, Math.round),
    b = createPatchedPayloadAction('x', Math.abs)
}

export namespace functionKeyword {
  export const a = createPatchedPayloadAction(todos.actions.put, function tidy(t, s: Root) {
    t.title = t.title.trim()
    return t
  })
}

export namespace readonlyPayload {
  const c = createAction<Readonly<{ ids: readonly string[] }>>('c')
  export const a = createPatchedPayloadAction(c, (p) => {
    p.ids.push('a')
  })
  builder.addCase(c, (x) => {
    x.payload.ids.pop()
  })
}

export namespace branded {
  export type Id = string & { __b: 1 }
  const c = createAction<{ id: Id; n: number }>('c')
  export const a = createPatchedPayloadAction(c, (p, s: Root) => ({ ...p, n: 1 }))
}

export namespace discriminated {
  export type Shape = { k: 'c'; r: number } | { k: 's'; w: number }
  const c = createAction<Shape>('c')
  export const a = createPatchedPayloadAction(c, (p, s: Root) => {
    if (p.k === 'c') return { k: 's', w: p.r }
    return p
  })
}

export namespace satisfiesPatcher {
  export const a = createPatchedPayloadAction(
    todos.actions.put,
    ((t, s) => t) satisfies PayloadPatcher<Root, Todo, Todo>,
  )
}

export namespace declReturnDraftAction {
  export const a = createPatchedAction(todos.actions.put, (x, s: Root) =>
    s.auth.user ? x : rejectAction(x),
  )
}

export namespace inlinePrepare2args {
  export const a = createPatchedPayloadAction(
    createAction('x', (id: string, n: number) => ({ payload: { id, n } })),
    (p, s: Root) => ({ ...p, n: s.auth.limit }),
  )
  a('', 1)
}

export namespace creatorsArrayDefine {
  export const cs = [todos.actions.put, todos.actions.added].map((c) =>
    createPatchedPayloadAction(c, (t, s: Root) => {
      t.owner = s.auth.user?.id
    }),
  )
}

export namespace anySliceNoarg {
  const s = createSlice({
    name: 's',
    initialState: 0,
    reducers: {
      bump(n, action) {
        return n + action.payload
      },
    },
  })
  const a = createPatchedPayloadAction(s.actions.bump, (_, r: Root) => r.auth.limit)
  a()
}

export namespace anySliceNoargVoid {
  const s = createSlice({
    name: 's',
    initialState: 0,
    reducers: {
      bump(n, action) {
        return n + action.payload
      },
    },
  })
  const a = createPatchedPayloadAction(s.actions.bump, (_: void, r: Root) => r.auth.limit)
  a()
}

export namespace voidArg {
  const a = createPatchedPayloadAction(todos.actions.reset, (p, s: Root) =>
    s.auth.user ? p : rejectAction(),
  )
  a(undefined)
  const f: () => unknown = a
  const x: ActionCreatorWithoutPayload = a
}
