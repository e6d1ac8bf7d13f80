import { afterEach, vi } from 'vitest'

/** Stands in for the network. `answer(path, body)` gives what is sent as JSON, or a `Response`. */
export function serve(answer) {
  // Node has no page that a path could be relative to.
  class PageRequest extends Request {
    constructor(path, options) {
      super(new URL(path, 'http://shop.test'), options)
    }
  }
  vi.stubGlobal('Request', PageRequest)
  vi.stubGlobal('fetch', async (target, options) => {
    const request = typeof target === 'string' ? new PageRequest(target, options) : target
    const result = answer(new URL(request.url).pathname, request.body && (await request.json()))
    return result instanceof Response ? result : Response.json(result)
  })
}

afterEach(() => vi.unstubAllGlobals())
