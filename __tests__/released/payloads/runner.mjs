// Runs seeds on one build. It has a thread of its own, since some runs on immer 9 and 10 never end.
import { once } from 'node:events'
import { Worker } from 'node:worker_threads'

export function createRunner({ app, name, limitMs }) {
  const start = () =>
    new Worker(new URL('worker.mjs', import.meta.url), {
      workerData: { app, name },
      env: { NODE_ENV: 'production' },
      // As large as a main thread's.
      resourceLimits: { stackSizeMb: 1 },
    })
  let worker = start()

  return {
    /** What went wrong in this seed's run, or `undefined`. */
    async faultOf(seed) {
      worker.postMessage(seed)
      try {
        const [fault] = await once(worker, 'message', { signal: AbortSignal.timeout(limitMs) })
        return fault
      } catch (error) {
        if (error.name !== 'AbortError') throw error
        await worker.terminate()
        worker = start()
        return `it takes over ${limitMs} ms`
      }
    },
    stop: () => worker.terminate(),
  }
}
