// Each replay is a marked action, and a search of the state takes milliseconds. An app without
// replays seldom dispatches a marked action, so there the first of a type is the mistake.
import { makeRoom } from '../makeRoom'
import { now } from './patcherIsSlow'

const FIRST_SEARCHES = 4
// For a queue of many types.
const MAX_PER_SECOND = 10

/**
 * Makes a function that counts a marked action, and says whether to search for its mark: for the
 * first four of a type, and then for the 16th, the 256th and so on.
 */
export function rationSearches(): (type: string) => boolean {
  const counts = new Map<string, number>()
  let second = { start: -Infinity, searches: 0 }

  return (type) => {
    const count = (counts.get(type) ?? 0) + 1
    const isDue = count <= FIRST_SEARCHES || Math.log2(count) % 4 === 0
    if (isDue) {
      if (now() - second.start >= 1000) second = { start: now(), searches: 0 }
      // Uncounted, so that the type's next action is due.
      if (++second.searches > MAX_PER_SECOND) return false
    }
    makeRoom(counts)
    counts.set(type, count)
    return isDue
  }
}
