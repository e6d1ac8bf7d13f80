/** An action as the runtime reads it. */
export type LooseAction = {
  type: string
  payload?: unknown
  meta?: unknown
  [key: PropertyKey]: unknown
}

export type GetState = () => unknown
export type LooseDispatch = (action: unknown, ...rest: unknown[]) => unknown
export type LooseReducer = (state: unknown, action: LooseAction) => unknown
export type LoosePatcher = (input: unknown, state: unknown) => unknown

/**
 * Gives the action patched and marked, or `actionRejected` in its place. Where there is nothing to
 * do it gives back its argument, which may be anything that users dispatch.
 */
export type PatchAction = <A>(action: A, getState: GetState) => A | LooseAction
