// Only a process of its own can ask for a collection.
import { SILENT_SUCCESS, node } from '../support/commands'

test.each([
  ['meta', 'kept'],
  ['{ ...meta }', 'freed'],
])('if %s is stored, the payload is %s', (stored, fate) => {
  const program = `import { createPatchEnhancer } from 'redux-patch-action-enhancer'
    const { patch } = createPatchEnhancer({ patchers: (builder) => builder.addCase('a', () => {}) })
    function audit() {
      const { meta, payload } = patch({ type: 'a', payload: {} }, {})
      globalThis.log = ${stored}
      return new WeakRef(payload)
    }
    const payload = audit()
    await new Promise((resolve) => setTimeout(resolve))
    gc()
    console.log(payload.deref() ? 'kept' : 'freed')`
  expect(node('--expose-gc', '--input-type=module', '--eval', program)).toEqual({
    ...SILENT_SUCCESS,
    stdout: `${fate}\n`,
  })
})
