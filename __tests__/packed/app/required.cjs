module.exports = {
  toolkit: require('@reduxjs/toolkit'),
  library: require('redux-patch-action-enhancer'),
}
