import type { LooseAction, StoreApi } from '../types/internal'
import { isPromise } from './values'

const PROBE = '@@patch/probe'

interface Probe {
  send: (api: StoreApi, type: string) => void
  is: (action: LooseAction) => boolean
}

/** An action for the top of the chain, sent once. Whoever else reads it is ahead of us. */
export function createProbe(report: (finding: string) => void): Probe {
  let probe: LooseAction | undefined
  let hasArrived = false

  function send({ dispatch }: StoreApi, type: string): void {
    if (probe) return
    const finding = `Other middleware saw "${type}" before it was patched or rejected. Put \`enhancer.middleware\` first: in the last \`.prepend\`, since each goes before those above it. If that middleware belongs ahead, pass \`{ allowMiddlewareAhead: true }\`.`
    let isSending = true
    let isAwaited = true
    const settle = (): void => void (isAwaited = false)
    // Only while we can catch the error: a queue or a logger may keep the probe.
    const stopReader = (): void => {
      if (!isSending && !isAwaited) return
      settle()
      throw new Error(finding)
    }
    probe = {
      get type(): string {
        report(finding)
        // Epics and sagas read after `next`, and an error would end them for good.
        if (!hasArrived) stopReader()
        return PROBE
      },
      // Whoever copies it, as for another tab, is stopped after `next` too.
      get probe(): void {
        return stopReader()
      },
    }
    try {
      const result = dispatch(probe)
      if (isPromise(result)) result.then(settle, settle)
      else settle()
    } catch {
      settle()
    }
    isSending = false
  }

  function is(action: LooseAction): boolean {
    if (!probe) return false
    hasArrived ||= action === probe
    // By its type too, for a late reader may have copied it.
    return action === probe || action?.type === PROBE
  }
  return { send, is }
}
