import { isPlainObject } from '@reduxjs/toolkit'
import { copyAction } from './copyAction'
import { warnReserved } from './devChecks/definitions'
import { callOnDraft, callOnValue, nothing } from './draft'
import { fail } from './errors'
import { isRejection } from './rejection'
import type { LooseAction, LoosePatcher } from './types/internal'
import type { PatcherOptions } from './types/patchers'
import type { Rejection } from './types/rejection'

/** A patcher with its options, in one shape for all kinds. It gives a new action, or refuses. */
export type Rule = (action: LooseAction, state: unknown) => LooseAction | Rejection

/** The init and replace actions of Redux and the DevTools, and `actionRejected`. */
export const RESERVED_TYPE = /^@@(redux\/|INIT$|patch\/rejected$)/

export function assertFunction(value: unknown, name: string): void {
  if (typeof value !== 'function') fail('Not a function', name)
}

/** The action type of a type or a creator. */
export function typeOf(target: unknown): string {
  const type = typeof target === 'function' ? (target as { type?: unknown }).type : target
  if (!type || typeof type !== 'string') fail('Bad action type', type)
  return type
}

export function createRule(
  name: string,
  patcher: LoosePatcher,
  options?: PatcherOptions,
  onPayload?: boolean,
): Rule {
  assertFunction(patcher, name)
  if (process.env.NODE_ENV !== 'production') {
    if (RESERVED_TYPE.test(name)) warnReserved(patcher, name)
  }
  const call = options?.draft === false ? callOnValue : callOnDraft

  return (action, state) => {
    const { type } = action
    const result = call(patcher, onPayload ? action.payload : action, state, type)
    if (isRejection(result)) return result
    if (!onPayload && !isPlainObject(result)) fail('Patcher returned no action', type)

    const copy = copyAction(action, (onPayload ? action : result) as object)
    const payload = onPayload ? result : copy.payload
    // An action patcher may pass on what a payload patcher gave it.
    if (isRejection(payload)) return payload
    if (!Object.is(payload, copy.payload) || payload === nothing) {
      copy.payload = payload === nothing ? undefined : payload
    }
    return copy
  }
}
