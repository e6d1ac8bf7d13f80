import { amounts, makeStore, raw } from '../support/stores'

const forThunks = (handle) => (api) => (next) => (action) =>
  typeof action === 'function' ? handle(action, next, api) : next(action)
const start = (handle) => makeStore({ checks: { thunk: false }, middleware: forThunks(handle) })

test('a middleware that gives each thunk its own dispatch keeps them apart', () => {
  const tags = []
  let count = 0
  const { store, logged } = start((thunk, _next, api) => {
    const tag = ++count
    return thunk((action) => (tags.push(tag), api.dispatch(action)))
  })
  for (const amount of [1, 2, 3]) store.dispatch((dispatch) => dispatch(raw(amount)))
  expect([tags, amounts(logged)]).toEqual([
    [1, 2, 3],
    [11, 12, 13],
  ])
})

test('a middleware sees one function for each thunk, with its name and properties', () => {
  const seen = []
  const { store, logged } = start((thunk, _next, api) => {
    seen.push(thunk)
    return thunk(api.dispatch)
  })
  function checkOut(dispatch, _getState) {
    dispatch(raw())
  }
  store.dispatch(checkOut)
  checkOut.meta = { debounce: 5 }
  store.dispatch(checkOut)
  store.dispatch(seen[0])

  expect(new Set(seen).size).toBe(1)
  expect([seen[0].name, seen[0].length, seen[0].meta]).toEqual(['checkOut', 2, { debounce: 5 }])
  expect(amounts(logged)).toEqual([11, 11, 11])
})

test('a first argument that is no dispatch is passed as it is', () => {
  const { store } = start((thunk, _next, api) => thunk({ getState: api.getState }))
  expect(store.dispatch(({ getState }) => getState().fee)).toBe(10)
})

test('with .middleware, middleware gets the thunk itself', () => {
  const middleware = forThunks((thunk) => thunk)
  const { store } = makeStore({ withMiddleware: true, checks: { thunk: false }, middleware })
  const thunk = () => {}
  expect(store.dispatch(thunk)).toBe(thunk)
})

test("a middleware reads each thunk's own text", () => {
  const { store } = start((thunk) => [thunk.toString(), `${thunk}`])
  const named = Object.freeze(Object.assign(() => {}, { toString: () => 'named' }))
  for (const thunk of [() => 'first', () => 'second', named]) {
    expect(store.dispatch(thunk)).toEqual([String(thunk), String(thunk)])
  }
})
