import type { PayloadAction } from '@reduxjs/toolkit'
import type { ActionPatcher, ActionResult, PayloadPatcher } from '../types/patchers'

/**
 * Types a reusable action patcher, and returns it unchanged.
 *
 * @example
 * const capAmount = createActionPatcher((action: PayloadAction<number>, state: RootState) => ({
 *   ...action,
 *   payload: Math.min(action.payload, state.limit),
 * }))
 */
export function createActionPatcher<State, In, Result extends ActionResult>(
  patcher: (action: PayloadAction<In>, state: State) => Result,
): (action: PayloadAction<In>, state: State) => Result
export function createActionPatcher<State, In, Out>(
  patcher: ActionPatcher<State, In, Out>,
): ActionPatcher<State, In, Out>
export function createActionPatcher(patcher: unknown): unknown {
  return patcher
}

/**
 * Types a reusable payload patcher, and returns it unchanged.
 *
 * @example
 * const capAmount = createPayloadPatcher((amount: number, state: RootState) => Math.min(amount, state.limit))
 */
export function createPayloadPatcher<State, In, Out>(
  patcher: PayloadPatcher<State, In, Out>,
): PayloadPatcher<State, In, Out> {
  return patcher
}
