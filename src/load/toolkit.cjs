// The build of the Toolkit that a bundled app gets with `require`.
module.exports = require('@reduxjs/toolkit')
