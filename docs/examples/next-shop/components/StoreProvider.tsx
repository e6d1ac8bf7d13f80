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
  // After hydration, so that the first render in the browser matches the server's.
  useEffect(() => void persistStore(store), [store])
  // In an effect, or the server's stores would hear each other.
  useEffect(() => joinTabs(store), [store])

  return (
    <Provider store={store}>
      <PatchLogContext value={log}>{children}</PatchLogContext>
    </Provider>
  )
}
