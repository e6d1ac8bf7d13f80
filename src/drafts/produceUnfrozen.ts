type Edit = (draft: unknown) => void
export type Produce = (base: unknown, edit: Edit) => unknown

const EMPTY = /* @__PURE__ */ Object.freeze({})

/**
 * Calls `produce` inside another call of it, where it freezes nothing. Freezing would reach the
 * caller's objects and the state. `autoFreeze: false` is no way out: it also lets immer stop
 * looking for drafts early, so one that is used in two places can stay in the result.
 */
export function produceUnfrozen(produce: Produce, base: unknown, edit: Edit): unknown {
  let result: unknown
  produce(EMPTY, () => {
    result = produce(base, edit)
  })
  return result
}
