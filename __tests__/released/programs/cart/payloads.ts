// Payloads of many types.
import { createAction, createEntityAdapter, createSlice } from '@reduxjs/toolkit'
import {
  createPatchedAction,
  createPatchedPayloadAction,
  rejectAction,
} from 'redux-patch-action-enhancer'
import { builder, line, patching, type Line, type S } from './app.js'

export namespace literalReturn {
  const c = createAction<{ k: 'a' | 'b' }>('x')
  export const a = createPatchedPayloadAction(c, (x) => ({ k: 'a' }))
  builder.addCase(c, (x) => ({ ...x, payload: { k: 'a' } }))
}

export namespace payloadMap {
  export const a = createPatchedPayloadAction('t', (x: Map<string, number>) => {
    x.set('a', 1)
  })
  export const b = createPatchedPayloadAction(
    createAction<ReadonlyArray<Readonly<Line>>>('x'),
    (x) => {
      x.push(line)
    },
  )
}

export namespace payloadFn {
  export const a = createPatchedPayloadAction('t', (x: () => void) => x)
  export const b = createPatchedPayloadAction('t', (x: unknown) => x)
  export const c = createPatchedPayloadAction('t', (x?: number) => x ?? 1)
  export const d = createPatchedPayloadAction('t', (x: number | null) => x)
}

export namespace roArray {
  const c = createAction<readonly string[]>('x')
  export const a = createPatchedPayloadAction(c, (ids, s: S) => ids.slice(0, s.n))
}

export namespace roField {
  const c = createAction<{ ids: readonly string[]; n: number }>('x')
  export const a = createPatchedPayloadAction(c, (p, s: S) => {
    p.n = s.n
  })
}

export namespace roFieldScoped {
  const c = createAction<{ ids: readonly string[]; n: number }>('x')
  export const a = patching.createPatchedPayloadAction(c, (p, s) => {
    p.n = s.n
  })
}

export namespace roFieldAction {
  const c = createAction<{ ids: readonly string[]; n: number }>('x')
  export const a = createPatchedAction(c, (p, s: S) => {
    p.payload.n = s.n
  })
}

export namespace roPropsOnly {
  const c = createAction<{ readonly n: number }>('x')
  export const a = createPatchedPayloadAction(c, (p, s: S) => {
    p.n = s.n
  })
  a({ n: 1 })
}

export namespace roMap {
  const c = createAction<{ m: ReadonlyMap<string, number>; n: number }>('x')
  export const a = createPatchedPayloadAction(c, (p, s: S) => {
    p.n = s.n
  })
}

export namespace entityAdapterSetAll {
  const ad = createEntityAdapter<Line>()
  const sl = createSlice({
    name: 'e',
    initialState: ad.getInitialState(),
    reducers: {
      setAll: ad.setAll,
      removeMany: ad.removeMany,
      addOne: ad.addOne,
      updateMany: ad.updateMany,
    },
  })
  export const a = createPatchedPayloadAction(sl.actions.removeMany, (ids, s: S) =>
    ids.slice(0, s.n),
  )
}

export namespace entityAdapterAddMany {
  const ad = createEntityAdapter<Line>()
  const sl = createSlice({
    name: 'e',
    initialState: ad.getInitialState(),
    reducers: { addMany: ad.addMany },
  })
  export const a = createPatchedPayloadAction(sl.actions.addMany, (rows, s: S) => {
    if (!s.n) return rejectAction('no')
  })
}

export namespace filePayload {
  const c = createAction<{ file: File; n: number }>('x')
  export const a = createPatchedPayloadAction(c, (p, s: S) => {
    p.n = s.n
  })
  declare const file: File
  a({ file, n: 1 })
}

export namespace elPayload {
  const c = createAction<{ el: HTMLElement; n: number }>('x')
  export const a = createPatchedPayloadAction(c, (p, s: S) => {
    p.n = s.n
  })
  declare const el: HTMLElement
  a({ el, n: 1 })
}

export namespace optionalPayload {
  const c = createAction<number | undefined>('x')
  export const a = createPatchedPayloadAction(c, (p, s: S) => p ?? s.n)
  a()
  a(1)
}

export namespace unknownPayload {
  const c = createAction<unknown>('x')
  export const a = createPatchedPayloadAction(c, (p, s: S) => p)
  a(1)
}

export namespace unionPayload {
  const c = createAction<{ k: 'a' } | { k: 'b'; n: number }>('x')
  export const a = createPatchedPayloadAction(c, (p, s: S) => {
    if (p.k === 'b') p.n = 1
  })
  a({ k: 'a' })
}

export namespace jsonPayload {
  type Json = string | number | readonly Json[] | { readonly [k: string]: Json }
  const c = createAction<{ j: Json; n: number }>('x')
  export const a = createPatchedPayloadAction(c, (p, s: S) => {
    p.n = 1
  })
}
