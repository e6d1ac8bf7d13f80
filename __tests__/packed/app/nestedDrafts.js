// The app nests immer edits of its own, and dispatches the innermost draft. The right payload is
// what that draft reads as. It is ES2017, and runs in every environment.
import { createPatchEnhancer } from 'redux-patch-action-enhancer'
import { CHANGES, COLLECTION_CHANGES, makeOrder } from './editSteps.js'
import { seeded, show } from './edits.js'

/** Gives what `use` makes of the draft, after up to three edits have each made some changes. */
function inEdits(seed, produce, use) {
  const random = seeded(seed)
  const withCollections = random(3) === 0
  const changes = Object.values(Object.assign({}, CHANGES, withCollections && COLLECTION_CHANGES))
  let result
  const nest = (base, levels) =>
    produce(base, (draft) => {
      for (let steps = random(3); steps > 0; steps--) {
        changes[random(changes.length)](draft, random(12), { user: { id: 1 } })
      }
      if (levels > 1) nest(draft, levels - 1)
      else result = use(draft)
    })
  const next = nest(makeOrder(random, withCollections), 1 + random(3))
  return { result, next }
}

// Before version 11, immer can leave dead drafts in the result of nested edits, also without us.
function showOrDead(value) {
  try {
    return show(value)
  } catch (error) {
    return String(error)
  }
}

/** Gives the faults of `count` runs. `produce` must have support for Map and Set. */
export function checkNestedDrafts(count, toolkit, produce) {
  const patching = createPatchEnhancer()
  const put = patching.createPatchedPayloadAction('put', (order) => void order.skus.push('fee'))
  const { dispatch } = toolkit.legacy_createStore(() => null, patching)
  const faults = []
  for (let seed = 1; seed <= count; seed++) {
    const without = inEdits(seed, produce, show)
    const expected = JSON.parse(without.result)
    expected.skus.push('fee')
    try {
      const { result, next } = inEdits(seed, produce, (draft) => dispatch(put(draft)).payload)
      if (show(result) !== show(expected)) faults.push(`${seed}: the payload is ${show(result)}`)
      if (showOrDead(next) !== showOrDead(without.next)) faults.push(`${seed}: the edit differs`)
    } catch (error) {
      faults.push(`${seed}: ${error}`)
    }
  }
  return faults
}
