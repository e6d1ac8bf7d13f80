import { makeRoom } from '../makeRoom'

const SLOW_MS = 32

// Taken at once, so that a test's stub of the clock is left to the app.
export const now = /* @__PURE__ */ Date.now.bind(Date)

export function watchForSlowPatchers(): (type: string, ms: number) => string | undefined {
  // One slow run proves nothing: a busy machine, the collector or a breakpoint can stall any code.
  const slowLastTime = new Set<string>()
  return (type, ms) => {
    const wasSlow = slowLastTime.delete(type)
    if (ms <= SLOW_MS) return
    makeRoom(slowLastTime)
    slowLastTime.add(type)
    if (!wasSlow) return
    return `Patching "${type}" took over ${SLOW_MS} ms, twice in a row. Reading much of a payload through a draft is slow: if the patcher returns its result, pass \`{ draft: false }\`.`
  }
}
