// Plays a scenario on a new store, and gives all that the app could see of it. It is bundled once
// for each mode.
import { configureStore, createListenerMiddleware } from '@reduxjs/toolkit'
import { createPatchEnhancer, dropAction, nothing, rejectAction } from 'redux-patch-action-enhancer'

const viaJson = (value) => JSON.parse(JSON.stringify(value))

export const PATCHERS = {
  mutate: (line, { fee }) => void (line.amount += fee),
  return: (line, { fee }) => ({ ...line, amount: line.amount + fee }),
  keep: () => {},
  clear: () => nothing,
  reject: (line) => (line.amount % 2 ? rejectAction({ line }) : line),
  drop: (line) => (line.amount % 2 ? dropAction({ line }) : line),
  forgetReturn: () => void rejectAction(),
  throw: () => {
    throw new Error('failed')
  },
}

export const RULES = {
  sign: (action, { fee }) => ({ ...action, meta: { fee } }),
  keep: (action) => action,
  otherType: () => ({ type: 'other', payload: { amount: 0 } }),
  payload: ({ payload }) => ({ ...payload }),
  reject: () => rejectAction('rule'),
}

export const MATCHERS = {
  boolean: ({ type }) => type === 'pay',
  freshObject: ({ type }) => type === 'tip' && { type },
  freshFunction: ({ type }) => type === 'tip' && (() => {}),
  creator: (payload) => ({ type: 'made', payload }),
  async: async () => false,
}

export const MIDDLEWARE = {
  pass: (action, next) => next(action),
  copy: (action, next) => next({ ...action }),
  json: (action, next) => next(viaJson(action)),
  descriptors: (action, next) =>
    next(Object.defineProperties({}, Object.getOwnPropertyDescriptors(action))),
  rebuild: ({ type, payload }, next) => next({ type, payload }),
  prefix: (action, next) =>
    next(
      /^(pay|tip|via.*|@@patch\/rejected)$/.test(action.type)
        ? action
        : { type: `app/${action.type}` },
    ),
  promise: (action, next) => Promise.resolve(next(action)),
  swallow: (action, next) => (action.type === 'tip' ? undefined : next(action)),
}

export const ROUTES = {
  direct: (store, action) => store.dispatch(action),
  thunk: (store, action) => store.dispatch((dispatch) => dispatch(action)),
  listener: (store, payload) => store.dispatch({ type: 'viaListener', payload }),
  next: (store, payload) => store.dispatch({ type: 'viaNext', payload }),
}

/** A value as text, with hidden keys and how each property is defined. */
function describe(value) {
  if (typeof value !== 'object' || !value) return String(value)
  const fields = Reflect.ownKeys(value).map((key) => {
    const { get, enumerable } = Object.getOwnPropertyDescriptor(value, key)
    return `${get ? 'get ' : ''}${enumerable ? '' : 'hidden '}${String(key)}: ${describe(value[key])}`
  })
  return `{ ${fields.join(', ')} }`
}

export async function play({ setUp, ahead, behind, patcher, rules, draft, steps }) {
  const seen = []
  const see = (who, value) => void seen.push(`${who} ${describe(value)}`)
  const counted =
    (who, run) =>
    (...args) => (see(who, args[0]), run(...args))

  const patching = createPatchEnhancer({
    allowMiddlewareAhead: setUp === 'ahead on purpose',
    onPatch: (...actions) => see('onPatch', actions),
    patchers(builder) {
      for (const [matcher, rule, everyDispatch] of rules) {
        builder.addMatcher(counted('matcher', MATCHERS[matcher]), counted('rule', RULES[rule]), {
          draft,
          everyDispatch,
        })
      }
    },
  })
  const pay = patching.createPatchedPayloadAction('pay', counted('patcher', PATCHERS[patcher]))

  const middleware = (side) => (name) => () => (next) => (action) => {
    // Counted before it is read, so that an action which throws at its reader shows too.
    seen.push(`${side} was called`)
    if (typeof action === 'function') return next(action)
    see(side, action)
    return MIDDLEWARE[name](action, next)
  }
  const listener = createListenerMiddleware({ onError: () => see('listener', 'error') })
  listener.startListening({
    predicate: () => true,
    effect(action, api) {
      see('listener', action)
      if (action.type === 'viaListener' && action.payload?.type) api.dispatch(action.payload)
    },
  })
  const relay = () => (next) => (action) =>
    next(action.type === 'viaNext' && action.payload?.type ? action.payload : action)

  const store = configureStore({
    reducer(state = { fee: 10, log: [] }, action) {
      if (action.type.startsWith('@@redux')) return state
      return { fee: state.fee + 1, log: [...state.log, describe(action)] }
    },
    // The Toolkit's own checks are for development, and read the actions.
    middleware: (getDefault) =>
      getDefault({ serializableCheck: false, immutableCheck: false, actionCreatorCheck: false })
        .prepend(listener.middleware)
        .prepend(setUp === 'enhancer alone' ? [] : [patching.middleware])
        .prepend(ahead.map(middleware('ahead')))
        .concat(behind.map(middleware('behind')), relay),
    enhancers: (getDefault) => getDefault().prepend(patching),
  })
  see(
    'same getState',
    store.dispatch((_dispatch, getState) => getState === store.getState),
  )

  let last
  for (const { route, source, amount, meta } of steps) {
    const made = source === 'creator' ? pay({ amount }) : { type: 'tip', payload: { amount } }
    const action = source === 'again' && last?.type ? last : Object.assign(made, meta)
    try {
      last = await ROUTES[route](store, action)
      see('result', last)
    } catch (error) {
      // Development adds advice to our errors.
      see('error', error.message.split('. ')[0])
    }
    see('sent', action)
  }
  return { seen, state: store.getState() }
}
