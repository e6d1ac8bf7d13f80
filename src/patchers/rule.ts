import { isPlainObject } from '@reduxjs/toolkit'
import { copyAction } from '../actions/copyAction'
import { isRejection } from '../actions/rejection'
import { fail } from '../errors'
import type { LooseAction, LoosePatcher, Rule } from '../types/internal'
import type { PatcherOptions } from '../types/patchers'
import type { Rejection } from '../types/rejection'
import { callerFor } from './callPatcher'
import { nothing } from './nothing'

export type CreateRule = (patcher: LoosePatcher, options?: PatcherOptions) => Rule

export const createPayloadRule: CreateRule = (patcher, options) => {
  const call = callerFor(options)
  return (action, getState) => {
    const payload = call(patcher, action.payload, getState(), action.type)
    return setPayload(copyAction(action), payload)
  }
}

export const createActionRule: CreateRule = (patcher, options) => {
  const call = callerFor(options)
  return (action, getState) => {
    const result = call(patcher, action, getState(), action.type)
    if (isRejection(result)) return result
    if (!isPlainObject(result)) fail('Patcher returned no action', action.type)
    // It may pass on what a payload patcher gave it: a rejection, or `nothing`.
    const copy = copyAction(action, result)
    return setPayload(copy, copy.payload)
  }
}

/** An action that had no `payload` key gains one only with a value. */
function setPayload(copy: LooseAction, payload: unknown): LooseAction | Rejection {
  if (isRejection(payload)) return payload
  if (payload === nothing) copy.payload = undefined
  else if (payload !== undefined) copy.payload = payload
  return copy
}
