// Lets an ES module reach immer's CommonJS build.
exports.commonJs = require('immer')
