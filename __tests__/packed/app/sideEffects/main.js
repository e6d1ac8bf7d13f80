import { createPatchEnhancer } from 'redux-patch-action-enhancer'
import './registers.js'
import { patchers } from './rules.js'

const { patch } = createPatchEnhancer({ patchers })
console.log(
  ['registered', 'ruled'].map((type) => patch({ type, payload: 1 }, {}).payload).join(' '),
)
