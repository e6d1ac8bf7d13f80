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
  }
  /** Requests that wait for their answer, oldest first. */
  const waiting = []
  let latestSearch, latestNote

  const whyBlocked = ({ user, isReadOnly } = state.access) =>
    has('gates') && (user ? isReadOnly && 'Read-only' : 'Log in first')

  const actions = {
    add(id, qty) {
      const { lines } = state.cart
      const left = (state.stock[id] ?? 0) - (lines[id] ?? 0)
      const isQuantity = [1, 2, 3, 4, 5].includes(qty)
      const reason =
        whyBlocked() || (!isQuantity && 'Bad quantity') || (left <= 0 && `${id} is sold out`)
      if (reason) state.cart.notice = reason
      else lines[id] = (lines[id] ?? 0) + Math.min(qty, left)
    },
    wish(id) {
      if (!whyBlocked() && !state.stock[id] && !state.wishlist.includes(id)) state.wishlist.push(id)
    },
    save(text) {
      if (whyBlocked()) return
      latestNote = text
      state.heard.push(`${text} with ${state.token}`)
    },
    setToken: (token) => (state.token = token),
    setAccess: (access) => Object.assign(state.access, access),
    saveCard() {},
    batch: (moves) => moves.forEach(([name, ...args]) => actions[name](...args)),
  }

  const moves = {
    ...actions,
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
    view: () => ({ ...state, waiting: waiting.map(({ title }) => title) }),
  }
}
