// An object with two getters, each of which makes another such object. Their calls are counted, so
// that a walk without end fails, and does not hang. It is ES2017, and runs in every environment.
import { createPatchEnhancer, dropAction } from 'redux-patch-action-enhancer'

const MAX_NODES = 20000

function endlessTree(finish) {
  let nodes = 0
  const node = (depth) => {
    if (++nodes > MAX_NODES) throw new Error('The getters are followed without end')
    return finish({
      depth,
      get left() {
        return node(depth + 1)
      },
      get right() {
        return node(depth + 1)
      },
    })
  }
  return node(0)
}

/** Each puts 2, the depth of a grandchild, where `depthIn` finds it. */
const PATCHERS = {
  'edits the payload': (payload) => void (payload.depth = payload.tree.left.right.depth),
  'edits the object that holds one': ({ box }) => void (box.depth = 2),
  'returns a copy': (payload) =>
    Object.assign({}, payload, { depth: payload.tree.left.right.depth }),
  'returns what a getter made': ({ tree }) => tree.left.right,
  'drops the action': ({ tree }) => dropAction(tree.left.right),
}
const depthIn = ({ payload }) => (payload.reason || payload).depth || payload.box.depth

/** Gives `[title, run, expected]` for each case. */
export function endlessGetterCases(toolkit) {
  const routes = {
    dispatch: (patching, action) =>
      toolkit.legacy_createStore(() => null, patching).dispatch(action),
    '.patch': (patching, action) => patching.patch(action, null),
  }
  const cases = []
  for (const [name, patcher] of Object.entries(PATCHERS)) {
    for (const [route, send] of Object.entries(routes)) {
      const run = () =>
        [Object, Object.freeze].map((finish) => {
          const patching = createPatchEnhancer()
          const measure = patching.createPatchedPayloadAction('measure', patcher)
          const tree = endlessTree(finish)
          return depthIn(send(patching, measure({ tree, box: { tree } })))
        })
      cases.push([`endless getters, through ${route}: a patcher ${name}`, run, [2, 2]])
    }
  }
  return cases
}
