// Uses the shop at random, and throws as soon as it differs from the model.
import assert from 'node:assert/strict'
import fc from 'fast-check'
import { createModel } from './model.mjs'
import { createShopper } from './shopper.mjs'

const MOVES_IN_A_RUN = 40

function movesOf(has) {
  const id = fc.constantFrom('tea', 'jam', 'gin')
  const number = fc.integer({ min: 1, max: 5 })
  const word = fc.nat(999).map((n) => `w${n}`)
  const mostly = (usual, rare) => fc.constantFrom(usual, usual, usual, rare)
  /** The move, if the shop has that recipe. */
  const move = (recipe, name, ...args) =>
    !recipe || has(recipe) ? [fc.tuple(fc.constant(name), ...args)] : []

  const actions = [
    ...move(
      '',
      'add',
      id,
      fc.oneof(number, number, fc.constantFrom(0, -2, 1.5, NaN, Infinity, undefined)),
    ),
    ...move('lazy-feature', 'wish', id),
    ...move('retry', 'save', word),
    ...move('retry', 'setToken', word),
    ...move('gates', 'setAccess', mostly({ isReadOnly: false }, { isReadOnly: true })),
    ...move('gates', 'setAccess', mostly({ user: 'ann' }, { user: undefined })),
  ]
  const batchOf = (moves) =>
    move('batches', 'batch', fc.array(fc.oneof(...moves), { maxLength: 4 }))
  const answer = move('', 'answer', number, fc.boolean(), word)
  return fc.oneof(
    ...actions,
    ...actions,
    ...batchOf([...actions, ...batchOf(actions)]),
    ...answer,
    ...answer,
    ...move('retry', 'retry'),
    ...move('batches', 'batchAgain'),
    ...move('replays', 'queueAdd', id, number),
    ...move('replays', 'queueNote'),
    ...move('replays', 'flush'),
    ...move('replays', 'receiveAdd', id, number),
    ...move('another-action', 'checkout'),
    ...move('', 'loadStock', fc.record({ tea: fc.nat(20), jam: fc.nat(2) })),
    ...move('secrets', 'saveCard'),
    ...move('latest-request', 'search', word),
    ...move('fees', 'loadProduct', id, number),
    ...move('fees', 'upsertProduct', id),
    ...move('fees', 'subscribeAgain', id),
    ...move('infinite-query', 'nextPage', number),
    ...move('infinite-query', 'reloadPages', number),
  )
}

export async function use(app, recipes, runs) {
  const has = (recipe) => recipes.includes(recipe)
  const run = fc.array(movesOf(has), { minLength: MOVES_IN_A_RUN, maxLength: MOVES_IN_A_RUN })
  let played = 0
  for (const moves of fc.sample(run, { seed: 29, numRuns: runs, unbiased: true })) {
    const [shopper, model] = [createShopper(app), createModel(has)]
    for (const [index, move] of moves.entries()) {
      await shopper.play(move)
      model.play(move)
      try {
        assert.deepEqual(shopper.view(), model.view())
      } catch (cause) {
        throw new Error(`Wrong after ${JSON.stringify(moves.slice(0, index + 1))}`, { cause })
      }
      played++
    }
    shopper.stop()
  }
  console.log(`${played} moves`)
  // RTK Query's timers would keep the process alive.
  process.exit()
}
