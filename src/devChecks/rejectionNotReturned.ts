/** For a patcher that accepted its action. */
export function rejectionNotReturned(type: string, rejectionsMade: number): string | undefined {
  if (!rejectionsMade) return
  return `A patcher of "${type}" called \`rejectAction\` but did not return its result, so the action was accepted. Write \`return rejectAction(…)\`. If you made it in case of need, make it where it is returned.`
}
