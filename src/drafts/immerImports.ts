// The one file through which immer comes in.
export { Immer, current, enableMapSet, isDraft, isDraftable, nothing } from 'immer'
