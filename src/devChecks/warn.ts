import { seeHeading } from '../errors'

/** Prints what a check found, if anything, under a heading of docs/troubleshooting.md. */
export type Warn = (heading: string, finding: string | undefined) => void

/** Makes a `Warn` that says each thing once. */
export function createWarn(): Warn {
  const said = new Set<string>()
  return (heading, finding) => {
    if (!finding || said.has(finding)) return
    said.add(finding)
    console.warn(`[redux-patch-action-enhancer] ${finding} ${seeHeading(heading)}`)
  }
}
