import { addListener, nanoid, type Action } from '@reduxjs/toolkit'
import type { AppStore } from '.'
import { cart } from './cart'
import { stockLoaded, type Stock } from './stock'

type Relayable = Action & { meta?: { isRelayed?: boolean } }
type Change = { id: string; time: number; action: Relayable }
type Message = { stock: Stock; changes: Change[]; isNewTab: boolean }

const SHARED = ['cart/add', 'cart/empty', 'gift/write']
// Far longer than saving takes, and far fewer than the cart's `seen` holds.
const RECENT = { ms: 10_000, count: 50 }

export const isRelayed = (action: Relayable): boolean => action.meta?.isRelayed === true

/**
 * Keeps the cart and the stock the same in every tab, and gives a function that stops.
 *
 * The cart that a new tab has read may lack a change that was sent just before the tab joined. So
 * every message repeats the recent changes, and a tab takes those that its cart has not seen.
 */
export function joinTabs(store: AppStore): () => void {
  const channel = new BroadcastChannel('shop')
  let changes: Change[] = []

  function remember(change: Change): void {
    changes = [...changes, change].slice(-RECENT.count)
    store.dispatch(cart.actions.saw(change.id))
  }
  function send({ isNewTab = false } = {}): void {
    changes = changes.filter(({ time }) => Date.now() - time < RECENT.ms)
    channel.postMessage({ stock: store.getState().stock, changes, isNewTab } satisfies Message)
  }

  channel.onmessage = ({ data }: MessageEvent<Message>) => {
    // First, so that an add always meets a stock, even if this tab's own request is still out.
    store.dispatch(stockLoaded(data.stock))
    for (const change of data.changes) {
      if (store.getState().cart.seen.includes(change.id)) continue
      remember(change)
      store.dispatch({ ...change.action, meta: { ...change.action.meta, isRelayed: true } })
    }
    if (data.isNewTab) send()
  }

  // A listener gets patched actions, and their mark travels in `meta`.
  const stopListening = store.dispatch(
    addListener({
      predicate: (action) =>
        stockLoaded.match(action) || (SHARED.includes(action.type) && !isRelayed(action)),
      effect: (action) => {
        if (!stockLoaded.match(action)) remember({ id: nanoid(), time: Date.now(), action })
        send()
      },
    }),
  )
  send({ isNewTab: true })

  return () => {
    stopListening()
    channel.close()
  }
}
