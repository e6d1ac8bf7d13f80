'use client'
import { useContext, useSyncExternalStore } from 'react'
import { actionRejected } from 'redux-patch-action-enhancer'
import { isRelayed } from '../store/tabs'
import { PatchLogContext } from './StoreProvider'

const show = (value: unknown = null): string => JSON.stringify(value, null, 1).replace(/\s+/g, ' ')

export function PatchPanel() {
  const log = useContext(PatchLogContext)
  if (!log) throw new Error('PatchPanel belongs inside StoreProvider')
  const entries = useSyncExternalStore(log.subscribe, log.read, log.read)

  return (
    <section className="card panel" aria-label="Actions">
      <h2>Actions</h2>
      <table>
        <thead>
          <tr>
            <th>Type</th>
            <th>As dispatched</th>
            <th>As patched</th>
          </tr>
        </thead>
        <tbody>
          {entries.map(({ key, original, patched }) => (
            <tr key={key}>
              <td>{original.type}</td>
              <td>
                {isRelayed(original) && 'From another tab: '}
                {show(original.payload)}
              </td>
              {actionRejected.match(patched) ? (
                <td className="rejected">Rejected: {show(patched.payload.reason)}</td>
              ) : (
                <td className="patched">{show(patched.payload)}</td>
              )}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  )
}
