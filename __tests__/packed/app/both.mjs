// `import` and `require` of one install, each with the Toolkit that it gets.
import * as toolkit from '@reduxjs/toolkit'
import * as library from 'redux-patch-action-enhancer'
import required from './required.cjs'

const sides = [
  { toolkit: toolkit.current ? toolkit : Reflect.get(toolkit, 'default'), library },
  required,
]
sides.forEach(({ toolkit, library }, index) => {
  library.createPatchedPayloadAction(`double/${index}`, (box) => ({
    n: toolkit.current(box).n * 2,
  }))
})

const [imported, other] = sides.map((side) => side.library.createPatchEnhancer().patch)
const results = [0, 1].flatMap((index) => {
  const patched = imported({ type: `double/${index}`, payload: { n: 1 } }, {})
  return [patched, other(patched, {}), other({ ...patched, payload: { n: 5 } }, {})]
})
console.log(results.map(({ payload }) => payload.n).join(' '))
