import { markHolder } from '../../actions/mark'
import type { LooseAction } from '../../types/internal'
import { makeRoom } from '../makeRoom'
import { isPromise } from '../values'

type Events = Record<'sentDown' | 'patched' | 'arrived' | 'cameBack', (action: LooseAction) => void>

// A patched action is followed by the holder of its mark, which its copies share.
const holderOf = (action: LooseAction): object | undefined =>
  typeof action?.type === 'string' ? markHolder(action) : undefined

export function watchForChangedCopies(report: (finding: string) => void): Events {
  const underWay = new WeakMap<object, { wasCopied: boolean }>()
  /** For each type: those that middleware held back, since one last reached the reducer. */
  const heldBack = new Map<string, WeakSet<object>>()
  const reportTwice = (type: string): void =>
    report(
      `A middleware held back a patched "${type}", and a changed copy was dispatched in its place. That counts as a new action, so it was patched twice. To amend an action, hand the copy to \`next\`. To send a new one, make it with its creator.`,
    )

  return {
    sentDown(sent) {
      const holder = holderOf(sent)
      // A promise is meant to be replaced by its value.
      if (holder && !isPromise(sent.payload)) underWay.set(holder, { wasCopied: false })
    },
    patched(action) {
      const holder = holderOf(action)
      // While the one that it was made from is on its way, that may yet arrive.
      if (holder && underWay.has(holder)) underWay.set(holder, { wasCopied: true })
      else if (holder && heldBack.get(action.type)?.has(holder)) reportTwice(action.type)
    },
    arrived(action) {
      heldBack.delete(action.type)
      underWay.delete(holderOf(action) ?? action)
    },
    cameBack(sent) {
      const holder = holderOf(sent)
      if (!holder || !underWay.has(holder)) return
      if (underWay.get(holder)?.wasCopied) reportTwice(sent.type)
      underWay.delete(holder)
      makeRoom(heldBack)
      heldBack.set(sent.type, (heldBack.get(sent.type) ?? new WeakSet()).add(holder))
    },
  }
}
