'use client'
import { createContext, useEffect, useState, type ReactNode } from 'react'
import { Provider } from 'react-redux'
import { persistStore } from 'redux-persist'
import { makeStore } from '../store'
import { createPatchLog, type PatchLog } from '../store/patchLog'
import { joinTabs } from '../store/tabs'

export const PatchLogContext = createContext<PatchLog | undefined>(undefined)

export function StoreProvider({ shopper, children }: { shopper: string; children: ReactNode }) {
  const [{ store, log }] = useState(() => {
    const log = createPatchLog()
    return { log, store: makeStore(shopper, log) }
  })
  const [isRestored, setIsRestored] = useState(false)
  // After hydration, so that the first render in the browser matches the server's.
  useEffect(() => void persistStore(store, null, () => setIsRestored(true)), [store])
  // The other tabs' changes go on top of the saved cart.
  useEffect(() => (isRestored ? joinTabs(store) : undefined), [store, isRestored])

  return (
    <Provider store={store}>
      <PatchLogContext value={log}>{children}</PatchLogContext>
    </Provider>
  )
}
