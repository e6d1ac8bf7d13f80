// Patchers in which the compiler infers something from the type that they must return.
import type { ActionCreatorWithPayload, PayloadAction, UnknownAction } from '@reduxjs/toolkit'
import { rejectAction, type Rejection } from 'redux-patch-action-enhancer'
import { builder, line, slice, type Line, type S } from './app.js'

declare function stored<T>(): T

export namespace inferredResult {
  builder.addCase(slice.actions.add, () => stored())
  builder.addCase('t', () => stored())
  builder.addCase('t', (x: PayloadAction<Line>) => stored())
  builder.addMatcher(Boolean, () => stored())
}

export namespace inferredPayload {
  builder.addCase(slice.actions.add, (x) => ({ ...x, payload: stored() }))
  builder.addCase(slice.actions.add, (x) => ({ ...x, payload: { ...x.payload, qty: stored() } }))
}

export namespace inferredGenericField {
  export function reset<Row>(c: ActionCreatorWithPayload<{ row: Row; all: Set<Row> }>) {
    builder.addCase(c, (x) => ({ ...x, payload: { row: stored(), all: new Set() } }))
    builder.addMatcher(c.match, (x) => ({ ...x, payload: { row: stored(), all: new Set() } }))
  }
}

export namespace widenedAccumulator {
  builder.addMatcher(Boolean, (x) => ({ ...x, ok: [1].reduce((ok, n) => ok && n > 0, true) }))
  builder.addMatcher(Boolean, (x) => ({ ...x, text: [1].reduce((text, n) => text + n, '') }))
}

export namespace genericResult {
  export function viaCreator<C extends typeof slice.actions.add>(c: C) {
    builder.addCase(c, (x) => x)
    builder.addCase(c, () => c(line) as ReturnType<C>)
    builder.addCase(c, (x, s) => (s.n ? undefined : rejectAction()))
  }
  export function viaGuard<A extends UnknownAction>(is: (x: unknown) => x is A, other: A) {
    builder.addMatcher(is, () => other)
  }
  export function viaPatcher<R extends Rejection | void>(p: (x: PayloadAction<Line>, s: S) => R) {
    builder.addCase(slice.actions.add, p).addCase('t', p)
  }
}
