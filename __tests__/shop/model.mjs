// What the shop should do, without Redux. `has(recipe)` says which recipes it has.
export const FEE = 1

export function createModel(has) {
  const state = {
    stock: {},
    cart: { lines: {}, notice: '' },
    wishlist: [],
    notes: {},
    search: { status: 'idle', ids: [] },
    prices: {},
    pages: [],
    readOnly: false,
    user: null,
    token: '',
  }
  /** Requests that wait for their answer, oldest first. */
  const waiting = []
  /** What listeners do once the action, or its whole batch, is reduced. */
  const effects = []
  let latestSearch

  const isLoggedOut = () => has('logged-out-mode') && !state.user
  const whyBlocked = () => (isLoggedOut() ? 'Log in first' : state.readOnly && 'Read-only')

  const actions = {
    add(id, qty) {
      const { lines } = state.cart
      const left = (state.stock[id] ?? 0) - (lines[id] ?? 0)
      const reason = whyBlocked() || (left <= 0 && `${id} is sold out`)
      if (!reason) return void (lines[id] = (lines[id] ?? 0) + Math.min(qty, left))
      state.cart.notice = reason
      if (has('another-action')) effects.push(() => actions.wish(id))
    },
    wish(id) {
      if (!whyBlocked() && !state.stock[id] && !state.wishlist.includes(id)) state.wishlist.push(id)
    },
    save(id, text, isRetry = false) {
      if (whyBlocked()) return
      const note = (state.notes[id] = { id, text })
      const answer = (isOk) => isOk || isRetry || refreshToken(note)
      waiting.push({ title: `/api/notes ${text} ${state.token}`, answer })
    },
    setReadOnly: (isOn) => isLoggedOut() || (state.readOnly = isOn),
    setUser: (user) => (state.user = user),
    saveCard() {},
    batch: (moves) => moves.forEach(([name, ...args]) => actions[name](...args)),
  }

  function refreshToken(note) {
    const answer = (_isOk, token) => {
      state.token = token
      if (state.notes[note.id] === note) actions.save(note.id, note.text, true)
    }
    waiting.push({ title: '/api/token', answer })
  }

  const moves = {
    ...actions,
    search(text) {
      const request = (latestSearch = { title: `/api/search?q=${text}` })
      request.answer = (isOk, id) => {
        if (request !== latestSearch) return
        state.search = isOk ? { status: 'done', ids: [id] } : { ...state.search, status: 'failed' }
      }
      state.search.status = 'loading'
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
    play([name, ...args]) {
      moves[name](...args)
      for (const effect of effects.splice(0)) effect()
    },
    view: () => ({ ...state, waiting: waiting.map(({ title }) => title) }),
  }
}
