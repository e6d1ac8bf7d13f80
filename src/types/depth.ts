/**
 * The checkpoints that an action may pass on its way down. The first that meets it patches it, and
 * the deeper ones must know it again, whatever middleware did to it in between.
 */
export const enum Depth {
  /** `.middleware`, where the enhancer was added with `.concat` and so sits below it. */
  OuterMiddleware,
  /** `store.dispatch`, and the `dispatch` of thunks. */
  Dispatch,
  Middleware,
  Reducer,
}
