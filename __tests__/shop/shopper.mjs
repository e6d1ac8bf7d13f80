// Makes the model's moves in the real shop. `app` has all that the shop's files export.
import assert from 'node:assert/strict'
import { actionRejected, rejectAction } from 'redux-patch-action-enhancer'
import { fakeNetwork } from '../recipes/network.mjs'

const CARD = '4111 1111'

export function createShopper(app) {
  const { dispatch, getState } = app.makeStore()
  const waiting = []
  const server = { stock: {}, price: 0 }
  const answer = (path) => {
    if (path === '/api/stock') return server.stock
    if (path === '/api/notes') return {}
    if (/^\/api\/(product|feed)\//.test(path)) return { price: server.price }
    return new Promise((resolve) => waiting.push({ title: path, resolve }))
  }
  Object.assign(globalThis, fakeNetwork(answer))

  const heard = []
  let latestNote, latestBatch
  const stopListening = app.listener.startListening({
    predicate: () => true,
    effect(action) {
      const { type, payload, meta } = action
      if (type === 'notes/save') {
        latestNote = action
        heard.push(`${payload} with ${meta.token}`)
      } else if (/checkout|Catalog/.test(type) || payload?.reason === 'empty cart') heard.push(type)
    },
  })

  const relayed = []
  const channel = { postMessage: ({ payload }) => relayed.push([payload.id, payload.qty]) }
  const stopRelaying = app.relay?.(dispatch, channel)

  const actions = {
    add: (id, qty) => app.addToCart({ id, qty }),
    wish: async (id) => (await app.loadWishlist()).wishlist.actions.add(id),
    save: (text) => app.save(text),
    setToken: (token) => app.tokenSlice.actions.set(token),
    setAccess: (access) => app.accessSlice.actions.set(access),
    checkout: () => app.checkout(),
    batch: async (moves) => app.batch(...(await Promise.all(moves.map(toAction)))),
  }
  const toAction = ([name, ...args]) => actions[name](...args)
  const load = (endpoint, arg, options) =>
    dispatch(endpoint.initiate(arg, { forceRefetch: true, ...options }))
  const dataOf = (endpoint, arg) => endpoint?.select(arg)(getState()).data

  const moves = {
    saveCard() {
      const remove = app.patching.injectPatchers('card', (builder) =>
        builder.addCase('card/save', () => rejectAction()),
      )
      const result = dispatch({ type: 'card/save', payload: CARD })
      remove()
      assert.ok(actionRejected.match(result) && !JSON.stringify(result).includes(CARD))
    },
    retry: () => latestNote && dispatch(latestNote),
    batchAgain: () => latestBatch && (latestBatch = dispatch(structuredClone(latestBatch))),
    queueAdd(id, qty) {
      const patched = app.patching.patch(app.addToCart({ id, qty }), getState())
      if (!actionRejected.match(patched)) dispatch(app.queue(patched))
    },
    queueNote: () => latestNote && dispatch(app.queue(latestNote)),
    flush: () => dispatch(app.flush),
    receiveAdd(id, qty) {
      const peer = { stock: { [id]: qty }, cart: { lines: {} }, access: { user: 'bo' } }
      const patched = app.patching.patch(app.addToCart({ id, qty }), peer)
      channel.onmessage({ data: structuredClone(patched) })
    },
    search: (text) => void dispatch(app.search(text)),
    answer(index, isOk, word) {
      const [request] = waiting.splice(index % waiting.length, 1)
      request?.resolve(isOk ? [word] : new Response(null, { status: 401 }))
    },
    loadStock: (stock) => ((server.stock = stock), load(app.api.endpoints.getStock)),
    loadProduct: (id, price) => ((server.price = price), load(app.product, id)),
    upsertProduct(id) {
      const cached = dataOf(app.product, id)
      return cached && dispatch(app.productApi.util.upsertQueryData('product', id, cached))
    },
    subscribeAgain: (id) => dataOf(app.product, id) && dispatch(app.product.initiate(id)),
    nextPage(price) {
      server.price = price
      return load(app.feed, undefined, { direction: 'forward', forceRefetch: undefined })
    },
    reloadPages: (price) => ((server.price = price), load(app.feed)),
  }

  let turn = 0
  return {
    async play(move) {
      const [name, ...args] = move
      if (moves[name]) await moves[name](...args)
      else {
        const action = await toAction(move)
        const result = dispatch(turn++ % 2 ? action : (dispatch) => dispatch(action))
        if (name === 'batch') latestBatch = result
      }
      for (let round = 0; round < 4; round++) await new Promise((done) => setImmediate(done))
    },
    stop: () => [stopListening(), stopRelaying?.()],
    view() {
      const { stock, cart, wishlist = [], search, ...state } = getState()
      const products = Object.values(state.api.queries).filter((e) => e.endpointName === 'product')
      return {
        stock,
        cart,
        wishlist,
        found: search?.ids ?? [],
        prices: Object.fromEntries(products.map((each) => [each.originalArgs, each.data.price])),
        pages: dataOf(app.feed)?.pages.map(({ price }) => price) ?? [],
        access: state.access ?? {},
        heard,
        outbox: state.outbox?.length ?? 0,
        relayed,
        token: state.token ?? '',
        waiting: waiting.map(({ title }) => title),
      }
    },
  }
}
