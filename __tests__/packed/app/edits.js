// Seeded edits of several steps, each run as a patcher. The right result is what an edit gives on
// a plain copy, wherever a reducer agrees with that. It is ES2017, and runs in every environment.
import { createPatchEnhancer, rejectAction } from 'redux-patch-action-enhancer'
import {
  CHANGES,
  COLLECTION_CHANGES,
  FIELDS,
  SHARED_CHANGES,
  makeOrder,
  shareParts,
} from './editSteps.js'

/** Gives `random(n)`, a whole number below `n`, by Park and Miller's generator. */
export function seeded(seed) {
  let state = seed
  const random = (n) => (state = (state * 48271) % 2147483647) % n
  // The first numbers of neighbouring seeds are alike.
  for (let round = 0; round < 3; round++) random(1)
  return random
}

export const show = (value) =>
  JSON.stringify(value, (_key, part) =>
    part instanceof Map || part instanceof Set ? Array.from(part) : part,
  )

/** The objects in `value`, once for each place where they stand. */
function partsOf(value) {
  if (typeof value !== 'object' || !value) return []
  const isCollection = value instanceof Map || value instanceof Set
  const children = isCollection ? Array.from(value.values()) : Object.values(value)
  return [value].concat(...children.map(partsOf))
}

/** A copy in which nothing is shared. In a draft too, a change is made only where it was reached. */
function asTree(value) {
  if (typeof value !== 'object' || !value) return value
  if (Array.isArray(value)) return value.map(asTree)
  if (value instanceof Map) return new Map(asTree(Array.from(value)))
  if (value instanceof Set) return new Set(asTree(Array.from(value)))
  const copy = {}
  for (const key of Object.keys(value)) copy[key] = asTree(value[key])
  return copy
}

/** For each object in `result`, which of the `given` objects it is, if any. */
const sharing = (result, given) => show(partsOf(result).map((part) => given.indexOf(part)))

/** One call of a patcher. `run(order, state)` also suits a plain order, and a reducer. */
function makeStage(random, changes, mayRefuse) {
  const pick = (list) => list[random(list.length)]
  const ending = pick(['mutate', 'mutate', 'return it', 'return'].concat(mayRefuse ? REFUSALS : []))
  const choices = ending === 'return' ? FIELDS : changes
  const names = Object.keys(choices)
  const steps = Array.from({ length: 1 + random(6) }, () => [pick(names), random(12)])
  const run = (order, state) => {
    const fields = steps.map(([name, n]) => choices[name](order, n, state))
    if (ending === 'return') return Object.assign({}, order, ...fields)
    return ending === 'return it' ? order : undefined
  }
  return { ending, run, title: `${steps.map((step) => step.join(' ')).join(', ')}; ${ending}` }
}
const REFUSALS = ['reject', 'throw']

const payloadPatcher = (stage) => (order, state) => {
  const returned = stage.run(order, state)
  if (stage.ending === 'throw') throw Object.assign(new Error('Refused'), { order })
  return stage.ending === 'reject' ? rejectAction({ order }) : returned
}

const actionPatcher = (stage) => (action, state) => {
  const returned = payloadPatcher(stage)(action.payload, state)
  if (stage.ending === 'return') return Object.assign({}, action, { payload: returned })
  return stage.ending === 'return it' ? action : returned
}

const withRules = (stages) =>
  createPatchEnhancer({
    patchers(builder) {
      for (const stage of stages) builder.addMatcher(() => true, actionPatcher(stage))
    },
  })

function withCreator(define, patcher) {
  const patching = createPatchEnhancer()
  patching[define]('order', patcher)
  return patching
}

/** The ways to give stages to the library: how many, and how to make the enhancer. */
const FORMS = {
  'a payload patcher': [
    1,
    ([one]) => withCreator('createPatchedPayloadAction', payloadPatcher(one)),
  ],
  'an action patcher': [1, ([one]) => withCreator('createPatchedAction', actionPatcher(one))],
  'a rule': [1, withRules],
  'two rules': [2, withRules],
}

function makeEdit(seed, sharesParts) {
  const random = seeded(seed)
  const [withCollections, isFrozen] = [random(3) === 0, random(4) === 0]
  const form = Object.keys(FORMS)[random(4)]
  const [length, makeEnhancer] = FORMS[form]
  const changes = Object.assign(
    {},
    CHANGES,
    withCollections && COLLECTION_CHANGES,
    sharesParts && SHARED_CHANGES,
  )
  const stages = Array.from({ length }, (_, index) =>
    makeStage(random, changes, index === length - 1),
  )
  const makeInput = () => {
    const order = makeOrder(seeded(seed), withCollections)
    if (sharesParts) shareParts(order, seeded(seed))
    const input = { order, state: { user: { id: 1 } } }
    return Object.assign({ parts: partsOf(input) }, input)
  }
  const title = `Edit ${seed}, as ${form} (${stages.map((stage) => stage.title).join(' | ')})`
  return { title, stages, isFrozen, makeInput, makeEnhancer }
}

/** The order as the reducer got it, or as the rejection or the error holds it. */
function dispatchOrder(toolkit, patching, { order, state }) {
  let reduced
  const reducer = (_state, action) => ((reduced = action.payload), state)
  const store = toolkit.legacy_createStore(reducer, patching)
  try {
    store.dispatch({ type: 'order', payload: order })
  } catch (error) {
    if (error.order) return error.order
    throw error
  }
  return reduced.reason ? reduced.reason.order : reduced
}

/** Gives what is wrong, or `null` if nothing is, or `undefined` if nothing knows the answer. */
function findFault({ stages, isFrozen, makeInput, makeEnhancer }, toolkit, reduce) {
  const [plain, forReducer, ours] = [makeInput(), makeInput(), makeInput()]
  const expected = show(
    stages.reduce((order, stage) => stage.run(order, plain.state) || order, asTree(plain.order)),
  )
  let reduced
  try {
    reduced = stages.reduce(
      (order, stage) => reduce(order, (draft) => stage.run(draft, forReducer.state)),
      forReducer.order,
    )
    if (show(reduced) !== expected) return undefined
  } catch (error) {
    // A reducer can leave a revoked proxy in its result too.
    if (/proxy/i.test(error)) return undefined
    throw error
  }

  if (isFrozen) ours.parts.forEach(Object.freeze)
  const before = show(ours.parts[0])
  try {
    const patched = dispatchOrder(toolkit, makeEnhancer(stages), ours)
    if (show(patched) !== expected) return `gave ${show(patched)}, not ${expected}`
    if (show(ours.parts[0]) !== before) return 'changed its input'
    if (!isFrozen && ours.parts.concat(partsOf(patched)).some(Object.isFrozen))
      return 'froze a part'
    const isRefused = REFUSALS.includes(stages[stages.length - 1].ending)
    if (!isRefused && sharing(patched, ours.parts) !== sharing(reduced, forReducer.parts)) {
      return 'shares other parts than the reducer does'
    }
    return null
  } catch (error) {
    return String(error).slice(0, 100)
  }
}

/** Gives `reduce(state, caseReducer)`, which runs that in a reducer of this Toolkit. */
export const reducerOf = (toolkit) => (state, caseReducer) => {
  const reducer = toolkit.createReducer(null, (builder) => builder.addDefaultCase(caseReducer))
  return reducer(state, { type: 'order' })
}

/**
 * Runs `count` edits, and gives the faults. `reduce(state, caseReducer)` is the reducer to agree
 * with, which must have support for Map and Set.
 */
export function checkEdits(count, toolkit, reduce, { sharesParts } = {}) {
  const faults = []
  let judged = 0
  for (let seed = 1; seed <= count; seed++) {
    const edit = makeEdit(seed, sharesParts)
    const fault = findFault(edit, toolkit, reduce)
    if (fault !== undefined) judged++
    if (fault) faults.push(`${edit.title}: ${fault}`)
  }
  if (judged < count * 0.8) faults.push(`A reducer agreed on only ${judged} of ${count} edits`)
  return faults
}
