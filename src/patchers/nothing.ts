import { nothing as immerNothing } from '../drafts/immerImports'
import type { Nothing } from '../types/patchers'

/**
 * Return this for a payload that should become `undefined`. Returning `undefined` keeps the payload.
 *
 * @example
 * createPatchedPayloadAction('user/show', (id: string, state: RootState) => state.users[id] ?? nothing)
 */
export const nothing = immerNothing as Nothing
