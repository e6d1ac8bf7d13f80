// The ES and the CommonJS build of one immer misread each other's drafts in production. This gives
// `node.mjs` the one that the Toolkit has.
import * as es from 'immer'
import { commonJs } from './immer-required.cjs'
import { createNextState } from './toolkit.mjs'

export const { Immer, current, enableMapSet, isDraft, isDraftable, nothing, produce } =
  commonJs.produce === createNextState ? commonJs : es
