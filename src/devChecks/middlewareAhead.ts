import type { LooseAction, StoreApi } from '../types/internal'
import { isPromise } from './values'

const PROBE = '@@patch/probe'

interface Probe {
  send: (api: StoreApi, type: string) => void
  is: (action: LooseAction) => boolean
}

/** An action for the top of the chain, sent once. If anyone reads it before we get it, they are ahead. */
export function createProbe(report: (finding: string) => void): Probe {
  let probe: LooseAction | undefined

  function send({ dispatch }: StoreApi, type: string): void {
    if (probe) return
    const finding = `Other middleware saw "${type}" before it was patched or rejected. Make \`.prepend(enhancer.middleware)\` the last \`.prepend\`, so that it comes first. If that middleware belongs ahead, pass \`{ allowMiddlewareAhead: true }\`.`
    // An error stops its reader. It is thrown only while we can catch it: a logger may keep the probe.
    let canCatch = true
    const end = (): void => void (canCatch = false)
    let isSending = true
    probe = {
      get type(): string {
        report(finding)
        if (!canCatch && !isSending) return PROBE
        end()
        throw new Error(finding)
      },
    }
    try {
      const result = dispatch(probe)
      if (isPromise(result)) result.then(end, end)
      else end()
    } catch {
      end()
    }
    isSending = false
  }

  // By its type too, for a late reader may have copied it.
  return { send, is: (action) => !!probe && (action === probe || action?.type === PROBE) }
}
