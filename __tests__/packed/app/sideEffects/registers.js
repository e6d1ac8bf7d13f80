import { createPatchedPayloadAction } from 'redux-patch-action-enhancer'

createPatchedPayloadAction('registered', (n) => n + 100)
