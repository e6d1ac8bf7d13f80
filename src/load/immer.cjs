// As `immer.mjs`, for `index.cjs`.
const { createNextState } = require('@reduxjs/toolkit')

module.exports = require('immer')
if (module.exports.produce !== createNextState) {
  try {
    const es = require('./immer-imported.mjs')
    if (es.produce === createNextState) module.exports = es
  } catch {
    // ES modules cannot be required here, so the Toolkit's immer is another version.
  }
}
