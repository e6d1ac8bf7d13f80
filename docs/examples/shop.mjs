// A shop on a Toolkit store with thunks and redux-logger. Run it with `npm run demo`.
import { inspect } from 'node:util'
import { configureStore, createSlice } from '@reduxjs/toolkit'
import reduxLogger from 'redux-logger'
import {
  createPatchEnhancer,
  createPatchedPayloadAction,
  rejectAction,
} from 'redux-patch-action-enhancer'

const show = (label, value) =>
  console.log(
    `  ${label.padEnd(11)} ${inspect(value, { depth: null, compact: true, breakLength: Infinity })}`,
  )

// The cart cannot see the stock, but this patcher can.
function clampToStock(line, { stock, cart }) {
  const left = stock[line.id] - (cart.lines[line.id] ?? 0)
  if (!left) return rejectAction(`${line.id} is sold out`)
  line.qty = Math.min(line.qty, left)
}
const addToCart = createPatchedPayloadAction('cart/add', clampToStock)

const cart = createSlice({
  name: 'cart',
  initialState: { lines: {} },
  reducers: {
    note(state, { payload }) {
      state.note = payload
    },
  },
  extraReducers: (builder) =>
    builder.addCase(addToCart, ({ lines }, { payload }) => {
      lines[payload.id] = (lines[payload.id] ?? 0) + payload.qty
    }),
})

// A rule patches a slice's own action.
const patching = createPatchEnhancer({
  trace: true,
  patchers: (builder) =>
    builder.addCase(cart.actions.note, ({ payload }, { user }) => {
      payload.author = user
    }),
})

const logger = reduxLogger.createLogger({
  colors: false,
  level: { prevState: false, action: 'log', error: 'log', nextState: false },
  logger: { group() {}, groupEnd() {}, log: (_label, action) => show('logger saw', action) },
})

const store = configureStore({
  reducer: {
    cart: cart.reducer,
    stock: (stock = { tea: 3, jam: 2 }) => stock,
    user: () => 'guest',
  },
  middleware: (getDefault) => getDefault().concat(logger),
  enhancers: (getDefault) => getDefault().prepend(patching),
})

async function step(title, action, send = store.dispatch) {
  console.log(`\n${title}`)
  show('dispatched', action)
  await send(action)
  show('cart', store.getState().cart)
}

const fromThunk = (action) =>
  store.dispatch(async (dispatch) => {
    await Promise.resolve()
    dispatch(action)
  })

console.log('In stock:', store.getState().stock)
await step('A direct dispatch is clamped', addToCart({ id: 'tea', qty: 10 }))
await step('So is one from a thunk', addToCart({ id: 'jam', qty: 5 }), fromThunk)
await step('A sold-out item is rejected', addToCart({ id: 'tea', qty: 1 }))
await step("A slice's action is signed", cart.actions.note({ text: 'Gift wrap' }))
