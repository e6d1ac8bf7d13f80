const MAX_ENTRIES = 1000

/** Empties a record that is full, so that an app which makes up its action types cannot fill the memory. */
export function makeRoom(record: Map<string, unknown> | Set<string>): void {
  if (record.size >= MAX_ENTRIES) record.clear()
}
