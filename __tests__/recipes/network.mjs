/**
 * Gives the globals that stand in for the network. `answer(path)` gives what is sent
 * as JSON, or a `Response`, or a promise of either.
 */
export function fakeNetwork(answer) {
  // Node has no page that a path could be relative to.
  class PageRequest extends Request {
    constructor(path, options) {
      super(new URL(path, 'http://shop.test'), options)
    }
  }
  async function fetch(target, options) {
    const request = typeof target === 'string' ? new PageRequest(target, options) : target
    const { pathname, search } = new URL(request.url)
    const result = await answer(pathname + search)
    return result instanceof Response ? result : Response.json(result)
  }
  return { Request: PageRequest, fetch }
}
