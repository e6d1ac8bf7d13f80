// The one file through which immer comes in: our own copy, and the Toolkit's. They are the same,
// unless two versions are installed. Under Node, the build takes care that both are one build.
export { Immer, current, enableMapSet, isDraft, isDraftable, nothing, produce } from 'immer'
export { createNextState as toolkitProduce, current as toolkitCurrent } from '@reduxjs/toolkit'
