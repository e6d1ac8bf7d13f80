// Enhancers and stores, and the code that dispatches or listens.
import {
  bindActionCreators,
  combineReducers,
  configureStore,
  createAsyncThunk,
  createListenerMiddleware,
  createSlice,
  isAnyOf,
  isFulfilled,
} from '@reduxjs/toolkit'
import {
  actionRejected,
  createPatchActionMiddleware,
  createPatchedAction,
  createPatchedPayloadAction,
  createPatchEnhancer,
  rejectAction,
  unwrapPatch,
  type PatchEnhancer,
  type PatchEnhancerOptions,
  type PatchersBuilder,
} from 'redux-patch-action-enhancer'
import { api, auth, load, patching, root, state, store, todo, todos, type Root } from './app.js'

export namespace thunkDispatchesUntyped {
  const add = createPatchedPayloadAction('x', (id: string, s: Root) =>
    s.auth.user ? { id } : rejectAction('no'),
  )
  export const t = createAsyncThunk('t', async (id: string, { dispatch, rejectWithValue }) => {
    const r = dispatch(add(id))
    if (actionRejected.match(r)) return rejectWithValue(r.payload.reason)
    return r.payload.id
  })
}

export namespace listenerCreator {
  const a = createPatchedPayloadAction('x', (id: string, s: Root) =>
    s.auth.user ? { id } : rejectAction('no'),
  )
  createListenerMiddleware<Root>().startListening({
    actionCreator: a,
    effect: (x) => {
      x.payload.id.trim()
    },
  })
}

export namespace listenerTake {
  const a = createPatchedPayloadAction('x', (id: string) => ({ id }))
  createListenerMiddleware().startListening({
    actionCreator: todos.actions.reset,
    effect: async (_, l) => {
      const [x] = await l.take(a.match)
      x.payload.id.trim()
    },
  })
}

export namespace boundCreators {
  const a = createPatchedPayloadAction('x', (id: string, s: Root) => ({ id }))
  export const bound = bindActionCreators({ a }, store.dispatch)
  bound.a('x').payload.id
}

export namespace varStatelessRules {
  function rules(b: PatchersBuilder) {
    b.addCase('x', () => {})
  }
  export const e = createPatchEnhancer<Root>({ patchers: (b) => rules(b) })
  createPatchEnhancer<Root>({ patchers: rules })
}

export namespace varLazyRules {
  function rules(b: PatchersBuilder<Root & { reviews?: string[] }>) {}
  export const e = createPatchEnhancer<Root>({ patchers: (b) => rules(b) })
}

export namespace varEnhancerAny {
  declare function feature(e: PatchEnhancer<any>): void
  feature(patching)
  declare const a: PatchEnhancer<any>
  const b: PatchEnhancer<Root> = a
}

export namespace optionsSpread {
  export const make = (o: Partial<PatchEnhancerOptions<Root>> = {}) =>
    createPatchEnhancer<Root>({ onPatch: (a, b) => console.log(a.type, b.payload), ...o })
}

export namespace traceCreator {
  createPatchEnhancer({ trace: todos.actions.put })
  createPatchEnhancer({ trace: isAnyOf(todos.actions.put, load.fulfilled) })
  createPatchEnhancer({ trace: api.endpoints.one.matchFulfilled })
  createPatchEnhancer({ trace: isFulfilled })
  createPatchEnhancer({ trace: load.settled })
}

export namespace declDefiners {
  export const d = createPatchedPayloadAction<Root>(),
    e = createPatchedAction<Root>(),
    f = createPatchActionMiddleware<Root>()
}

export namespace declStoreFactory {
  export const make = (pre?: Partial<Root>) => {
    const e = createPatchEnhancer<Root>()
    return Object.assign(
      configureStore({
        reducer: root,
        preloadedState: pre,
        middleware: (g) => g().prepend(e.middleware),
        enhancers: (g) => g().prepend(e),
      }),
      { patch: e.patch },
    )
  }
}

export namespace injectNamedFn {
  function rules(b: PatchersBuilder<Pick<Root, 'auth'>>) {}
  patching.injectPatchers(auth.name, rules)
}

export namespace patchPart {
  patching.patch(todos.actions.put(todo), { auth: { limit: 1 } })
  unwrapPatch(patching.patch(todos.actions.put(todo), { auth: state.auth })).payload.title
}

export namespace circularRoot {
  const add = createPatchedPayloadAction('x', (id: string, s: R2) => ({ id, n: s.n }))
  const sl = createSlice({
    name: 'l',
    initialState: [] as string[],
    reducers: {},
    extraReducers: (b) => {
      b.addCase(add, (s, a) => {
        s.push(a.payload.id)
      })
    },
  })
  const r = combineReducers({ l: sl.reducer, n: (n: number = 0) => n })
  type R2 = ReturnType<typeof r>
}

export namespace reasonUnion {
  export const a = createPatchedPayloadAction('x', (n: number, s: Root) => {
    if (!s.auth.user) return rejectAction('login' as const)
    if (n > 1) return rejectAction({ max: 1 })
    return n
  })
  const r = store.dispatch(a(1))
  if (actionRejected.match(r)) {
    if (r.payload.reason !== 'login') r.payload.reason.max
  } else r.payload.toFixed()
}

export namespace creatorStampAndReject {
  export const a = createPatchedAction(todos.actions.put, (x, s: Root) =>
    s.auth.user ? { ...x, meta: { ...x.meta, by: 1 } } : rejectAction('no'),
  )
  const r = store.dispatch(a(todo))
  if (actionRejected.match(r)) r.payload.reason.trim()
}

export namespace enhancerAssignOwnInject {
  let kept!: PatchersBuilder<Root>
  export const e = Object.assign(
    createPatchEnhancer<Root>({
      patchers: (b) => {
        kept = b
      },
    }),
    { injectPatchers: (f: (b: PatchersBuilder<Root>) => void) => f(kept) },
  )
  e.injectPatchers((b) => {})
}

export namespace patchDeepPartialVar {
  declare const part: Pick<Root, 'auth'>
  patching.patch(todos.actions.reset(), part)
}
