import { isPlainObject } from '@reduxjs/toolkit'
import type { LooseAction, PatchAction } from '../types/internal'
import { warnOnce } from './warnOnce'

const SLOW_MS = 32

export function warnIfSlow(patchAction: PatchAction, type: string, started: number): void {
  if (Date.now() - started <= SLOW_MS) return
  warnOnce(
    patchAction,
    `Patching "${type}" took over ${SLOW_MS} ms. Reading much of a payload through a draft is slow: if the patcher returns its result, pass \`{ draft: false }\`.`,
  )
}

export function warnIfRequestStranded(patchAction: PatchAction, { type, meta }: LooseAction): void {
  const status = isPlainObject(meta) && 'requestStatus' in meta && meta.requestStatus
  if (status !== 'fulfilled' && status !== 'rejected') return
  warnOnce(
    patchAction,
    `"${type}" was refused, so reducers will show its request as pending for ever. Return \`rejectWithValue\` from the thunk instead.`,
  )
}
