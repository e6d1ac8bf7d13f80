/** The init and replace actions of Redux and the DevTools, and `actionRejected`. */
export function isNeverPatched(type: string): boolean {
  return /^@@(redux\/|INIT$|patch\/rejected$)/.test(type)
}
