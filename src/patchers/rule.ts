import { isPlainObject } from '@reduxjs/toolkit'
import { copyAction } from '../actions/copyAction'
import { isRejection } from '../actions/rejection'
import { nothing } from '../drafts/immerImports'
import { fail } from '../errors'
import type { LooseAction, LoosePatcher, Rule } from '../types/internal'
import type { PatcherOptions } from '../types/patchers'
import type { Rejection } from '../types/rejection'
import { callPatcher } from './callPatcher'

export type CreateRule = (patcher: LoosePatcher, options?: PatcherOptions) => Rule

export const createPayloadRule: CreateRule = (patcher, options) => (action, getState) => {
  const payload = callPatcher(patcher, action.payload, getState(), options)
  return setPayload(copyAction(action), payload)
}

export const createActionRule: CreateRule = (patcher, options) => (action, getState) => {
  const result = callPatcher(patcher, action, getState(), options)
  if (isRejection(result)) return result
  if (!isPlainObject(result)) fail('Patcher returned no action', action.type)
  // It may pass on what a payload patcher gave it: a rejection, or `nothing`.
  const copy = copyAction(action, result)
  return setPayload(copy, copy.payload)
}

/** An action that had no `payload` key gains one only with a value. */
function setPayload(copy: LooseAction, payload: unknown): LooseAction | Rejection {
  if (isRejection(payload)) return payload
  if (payload === nothing) copy.payload = undefined
  else if (payload !== undefined) copy.payload = payload
  return copy
}
