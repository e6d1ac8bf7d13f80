// The recipe for flat actions, against the thunks that it replaces.
import fc from 'fast-check'
import { applyMiddleware, compose, legacy_createStore } from 'redux'
import { thunk } from 'redux-thunk'
import { expect, test, vi } from 'vitest'
import * as player from './player'

const thunks = {
  play: (track, loop) => (dispatch, getState) => {
    if (track === getState().track) return
    dispatch({ type: 'PLAY', track, loop: loop === undefined ? getState().loop : loop })
  },
  adjustVolume: (by) => (dispatch, getState) =>
    dispatch({ type: 'SET_VOLUME', volume: getState().volume + by }),
}

const move = fc.oneof(
  fc.tuple(
    fc.constant('play'),
    fc.constantFrom('', 'one', 'two'),
    fc.constantFrom(undefined, true, false, 0, '', null, NaN, [], [1]),
  ),
  fc.tuple(fc.constant('adjustVolume'), fc.integer({ min: -6, max: 6 })),
  fc.tuple(fc.constant('setVolume'), fc.nat(12)),
)

/** A middleware that corrects a volume above 10. It has `next`, and the store's `dispatch`. */
const limiter = (correct) => (api) => (next) => (action) =>
  action.volume > 10 ? correct({ ...action, volume: 10 }, { ...api, next }, action) : next(action)

const storeWith = (middleware) => () =>
  legacy_createStore(
    player.reducer,
    compose(player.patching, applyMiddleware(player.patching.middleware, thunk, middleware)),
  )

function expectSameAsThunks(makeStore, middleware = []) {
  const property = fc.property(fc.array(move, { minLength: 10 }), (moves) => {
    const model = legacy_createStore(player.reducer, applyMiddleware(thunk, ...middleware))
    const [ours, theirs] = [
      [makeStore(), player],
      [model, thunks],
    ].map(([store, creators]) => {
      const states = []
      store.subscribe(() => states.push(store.getState()))
      for (const [name, ...args] of moves) {
        store.dispatch(creators[name]?.(...args) ?? { type: 'SET_VOLUME', volume: args[0] })
      }
      return states
    })
    expect(ours).toStrictEqual(theirs)
  })
  fc.assert(property, { seed: 1, numRuns: 500 })
}

test('subscribers see what they saw with the thunks', () => expectSameAsThunks(player.makeStore))

test.each([
  ['hands a corrected copy to next', (copy, { next }) => next(copy), []],
  ['dispatches one afterwards', (copy, api, action) => (api.next(action), api.dispatch(copy)), []],
  ['dispatches one instead', (copy, { dispatch }) => dispatch(copy), [/hand the copy to `next`/]],
])('also where a middleware %s', (_, correct, warnings) => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  expectSameAsThunks(storeWith(limiter(correct)), [limiter(correct)])
  expect(warn.mock.calls).toEqual(warnings.map((each) => [expect.stringMatching(each)]))
  warn.mockRestore()
})
