// What the shop should do, without Redux. `has(recipe)` says which recipes it has.
export const FEE = 1

export function createModel(has) {
  const state = {
    stock: {},
    cart: { lines: {}, notice: '' },
    wishlist: [],
    found: [],
    prices: {},
    pages: [],
    access: {},
    token: '',
    /** What a listener has heard of notes and checkouts. */
    heard: [],
    /** The moves that a flush will make. */
    outbox: [],
    /** The adds that were posted to other tabs. */
    relayed: [],
  }
  /** Requests that wait for their answer, oldest first. */
  const waiting = []
  let latestSearch, latestNote, latestBatch

  const whyBlocked = ({ user, isReadOnly } = state.access) =>
    has('gates') && (user ? isReadOnly && 'Read-only' : 'Log in first')

  const leftOf = (id) => (state.stock[id] ?? 0) - (state.cart.lines[id] ?? 0)
  const whyNoAdd = (id, qty) =>
    whyBlocked() ||
    (![1, 2, 3, 4, 5].includes(qty) && 'Bad quantity') ||
    (leftOf(id) <= 0 && `${id} is sold out`)
  const refuse = (reason) => void (state.cart.notice = reason)

  // Each gives the move that sends its action again, or nothing if the action was refused.
  const actions = {
    add(id, qty) {
      const reason = whyNoAdd(id, qty)
      return reason ? refuse(reason) : actions.addPatched(id, Math.min(qty, leftOf(id)))
    },
    addPatched(id, qty, isRemote) {
      const reason = whyBlocked() || (has('replays') && qty > leftOf(id) && 'Too few left')
      if (reason) return refuse(reason)
      state.cart.lines[id] = (state.cart.lines[id] ?? 0) + qty
      if (has('replays') && !isRemote) state.relayed.push([id, qty])
      return ['addPatched', id, qty]
    },
    refused: refuse,
    wish(id) {
      if (whyBlocked() || state.stock[id] || state.wishlist.includes(id)) return
      state.wishlist.push(id)
      return ['wish', id]
    },
    save(text) {
      if (whyBlocked()) return
      latestNote = text
      state.heard.push(`${text} with ${state.token}`)
      return ['save', text]
    },
    setToken: (token) => ((state.token = token), ['setToken', token]),
    setAccess: (access) => (Object.assign(state.access, access), ['setAccess', access]),
    saveCard() {},
    batch: (moves) => ['batch', moves.flatMap(playInBatch)],
  }
  const act = ([name, ...args]) => actions[name](...args)

  /** A refusal stays in its batch, and so is reduced again with it. */
  function playInBatch(move) {
    const again = act(move)
    if (again) return [again]
    return /^(add|refused)/.test(move[0]) ? [['refused', state.cart.notice]] : []
  }

  const moves = {
    ...actions,
    batch: (moves) => (latestBatch = actions.batch(moves)),
    batchAgain: () => latestBatch && moves.batch(latestBatch[1]),
    queueAdd(id, qty) {
      if (!whyNoAdd(id, qty)) state.outbox.push(['addPatched', id, Math.min(qty, leftOf(id))])
    },
    queueNote: () => latestNote && state.outbox.push(['save', latestNote]),
    flush: () => (state.outbox = state.outbox.filter((move) => !act(move))),
    receiveAdd: (id, qty) => actions.addPatched(id, qty, true),
    retry: () => latestNote && actions.save(latestNote),
    checkout() {
      if (whyBlocked()) return
      state.heard.push(Object.keys(state.cart.lines).length ? 'cart/checkout' : 'page/showCatalog')
    },
    search(text) {
      const request = (latestSearch = { title: `/api/search?q=${text}` })
      request.answer = (isOk, id) => {
        if (request !== latestSearch) return
        state.found = isOk ? [id] : []
      }
      waiting.push(request)
    },
    answer: (index, isOk, word) => waiting.splice(index % waiting.length, 1)[0]?.answer(isOk, word),
    loadStock: (stock) => (state.stock = { ...stock }),
    loadProduct: (id, price) => (state.prices[id] = price + FEE),
    upsertProduct() {},
    subscribeAgain() {},
    nextPage: (price) => state.pages.push(price + FEE),
    reloadPages: (price) => (state.pages = Array(state.pages.length || 1).fill(price + FEE)),
  }

  return {
    play: ([name, ...args]) => moves[name](...args),
    view: () => ({
      ...state,
      outbox: state.outbox.length,
      waiting: waiting.map(({ title }) => title),
    }),
  }
}
