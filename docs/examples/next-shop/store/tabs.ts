import { addListener, type Action } from '@reduxjs/toolkit'
import type { AppStore } from '.'

type Relayable = Action & { meta?: { isRelayed?: boolean } }

export const isRelayed = (action: Relayable) => action.meta?.isRelayed === true

/**
 * Keeps the cart the same in every tab, and gives a function that stops. A listener gets patched
 * actions, and their mark travels in `meta`, so the other tabs do not patch them again.
 */
export function joinTabs(store: AppStore): () => void {
  const channel = new BroadcastChannel('cart')
  channel.onmessage = ({ data }: MessageEvent<Relayable>) =>
    store.dispatch({ ...data, meta: { ...data.meta, isRelayed: true } })

  const stopListening = store.dispatch(
    addListener({
      predicate: (action) => /^(cart|gift)\//.test(action.type) && !isRelayed(action),
      effect: (action) => channel.postMessage(action),
    }),
  )
  return () => {
    stopListening()
    channel.close()
  }
}
