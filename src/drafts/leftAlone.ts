import { type Holder, fieldOf } from './fields'

/**
 * Makes a draft of a part that the edit left alone, and says whether the field holds such a part.
 *
 * immer drafts a part when it is first read, and does not tell which were. But a descriptor gives
 * such a part as it is, where a read gives a new draft of it. For a field that the edit has read or
 * assigned, both give the same. So they differ only if it was left alone, and only the first time.
 *
 * In an object that is no draft, they differ only for a getter, which is then left alone too.
 */
export function draftIfLeftAlone(holder: Holder, key: PropertyKey): boolean {
  return fieldOf(holder, key) !== holder[key]
}
