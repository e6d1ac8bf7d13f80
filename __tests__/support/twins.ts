// The same logic at the head of a store: as rules for every dispatch, or as middleware by hand.
import { configureStore } from '@reduxjs/toolkit'
import { createPatchEnhancer, dropAction } from 'redux-patch-action-enhancer'
import { NO_CHECKS } from './stores'

/** Each piece of logic is a matcher, and a function that gives the action to go on, or `null`. */
export const HEADS = {
  byHand: (logic) => ({
    enhancers: [],
    middleware: logic.map(([matches, decide]) => (api) => (next) => (action) => {
      if (typeof action === 'function' || !matches(action)) return next(action)
      const decided = decide(action, api.getState())
      return decided && next(decided)
    }),
  }),
  asRules: (logic, draft) => {
    const patching = createPatchEnhancer({
      patchers(builder) {
        for (const [matches, decide] of logic) {
          const patcher = (action, state) => decide(action, state) ?? dropAction()
          builder.addMatcher(matches, patcher, { everyDispatch: true, draft })
        }
      },
    })
    return { enhancers: [patching], middleware: [patching.middleware] }
  },
}

/** `seen` has what the first and the last middleware, the reducer and a subscriber got, in order. */
export function startTwin(head, { reducer, middleware = [], outer = [], inner = [] }) {
  const seen = []
  const record = (who) => () => (next) => (action) => {
    if (typeof action !== 'function') seen.push([who, action])
    return next(action)
  }
  const store: any = configureStore({
    reducer(state, action) {
      if (state) seen.push(['reducer', action])
      return reducer(state, action)
    },
    middleware: (getDefault) =>
      getDefault(NO_CHECKS)
        .prepend(head.middleware)
        .concat(record('first'), middleware, record('last')),
    enhancers: (getDefault) =>
      getDefault({ autoBatch: false }).prepend(head.enhancers).prepend(outer).concat(inner),
  })
  store.subscribe(() => seen.push(['subscriber', store.getState()]))
  return { store, seen }
}
