/** A log must not cost the app its action, so an error becomes a warning. */
export function traceFailed(type: string, trace: () => void): string | undefined {
  try {
    trace()
  } catch (error) {
    return `"${type}" was not traced, because of this error: ${String(error)}. A matcher for \`trace\` gets every patched action, so have it test the type first.`
  }
}
