import { combineReducers, configureStore } from '@reduxjs/toolkit'
import { createPatchEnhancer, createPatchedPayloadAction } from 'redux-patch-action-enhancer'

/** Adds the fee from the state. From 1, a missing run gives 1, one run 11, and two runs 21. */
export const addFee = (payload, state) => {
  payload.amount += state.fee
}
export const pay = createPatchedPayloadAction('pay', addFee)
export const raw = (amount = 1) => ({ type: 'pay', payload: { amount } })

export const slices = {
  fee: (fee = 10, action) => (action.type === 'fee/set' ? action.payload : fee),
  paid: (paid = [], action) => (action.type === 'pay' ? [...paid, action.payload.amount] : paid),
}

export const SET_UPS = [
  { name: 'the enhancer alone', withMiddleware: false },
  { name: 'with .middleware', withMiddleware: true },
]

/**
 * A Toolkit store. `logged` is what the first middleware after the Toolkit's own saw, and `reduced`
 * what the root reducer saw, both without init actions.
 */
export function makeStore({
  patching = createPatchEnhancer(),
  withMiddleware = false,
  middlewareIsFirst = true,
  middleware = [],
  outer = [],
  inner = [],
  reducers = {},
  wrapReducer = (reducer) => reducer,
  checks = {},
  preloadedState = undefined,
}: any = {}) {
  const logged: any[] = []
  const reduced: any[] = []
  const logger = () => (next) => (action) => {
    logged.push(action)
    return next(action)
  }
  const root = wrapReducer(combineReducers({ ...slices, ...reducers }))
  const reducer = (state, action) => {
    if (!/^@@(redux|INIT)/.test(action.type)) reduced.push(action)
    return root(state, action)
  }
  const ours = withMiddleware ? [patching.middleware] : []
  const store: any = configureStore({
    reducer,
    preloadedState,
    middleware: (getDefault) =>
      getDefault({
        immutableCheck: { warnAfter: Infinity },
        serializableCheck: { warnAfter: Infinity },
        ...checks,
      })
        .prepend(middlewareIsFirst ? ours : [])
        .concat(logger, middlewareIsFirst ? [] : ours, middleware),
    enhancers: (getDefault) => getDefault().prepend(patching).prepend(outer).concat(inner),
  })
  return { store, reducer, patching, logged, reduced, paid: () => store.getState().paid }
}

/** For payloads that the Toolkit's own checks would complain of, or overflow on. */
export const NO_CHECKS = { immutableCheck: false, serializableCheck: false }

/** A store with one scoped patcher, for the type `test`. `send` gives what the reducer got. */
export function withPatcher(patcher, { whole = false, draft = true, ...options }: any = {}) {
  const made = makeStore({ checks: NO_CHECKS, ...options })
  const { createPatchedAction, createPatchedPayloadAction } = made.patching
  ;(whole ? createPatchedAction : createPatchedPayloadAction)('test', patcher, { draft })
  const send = (payload?, rest = {}) => {
    made.store.dispatch({ type: 'test', payload, ...rest })
    return made.reduced.at(-1)
  }
  return { ...made, send }
}

/** A middleware that runs `handle` for one type, and passes on the rest. */
export const on = (type, handle) => (api) => (next) => (action) =>
  action.type === type ? handle(action, next, api) : next(action)

export const amounts = (actions) =>
  actions.filter(({ type }) => type === 'pay').map(({ payload }) => payload.amount)
export const viaJson = (value) => JSON.parse(JSON.stringify(value))
export const tick = () => new Promise((resolve) => setTimeout(resolve))

export function thrownBy(run): any {
  try {
    run()
  } catch (error) {
    return error
  }
  throw new Error('Expected it to throw')
}
