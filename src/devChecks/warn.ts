// A check gets values, and gives the text of its warning or nothing. It dispatches nothing, and reads
// no stack trace or source text, so that an app cannot tell development from production.
import { seeHeading } from '../errors'
import { makeRoom } from './makeRoom'
import { print } from './print'

/** Prints what a check found, if anything, under a heading of docs/troubleshooting.md. */
export type Warn = (heading: string, finding: string | undefined) => void

/** Makes a `Warn` that says each thing once. */
export function createWarn(): Warn {
  const said = new Set<string>()
  return (heading, finding) => {
    if (!finding || said.has(finding)) return
    makeRoom(said)
    said.add(finding)
    print('warn', `${finding} ${seeHeading(heading)}`)
  }
}
