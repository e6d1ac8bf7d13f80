// The checkpoints that an action may pass on its way down, by depth. The first that meets it
// patches it, and the deeper ones must know it again, whatever middleware did to it in between.

/** `.middleware`, where the enhancer was added with `.concat` and so sits below it. */
export const OUTER_MIDDLEWARE = 0
/** `store.dispatch`, and the `dispatch` of thunks. */
export const DISPATCH = 1
export const MIDDLEWARE = 2
export const REDUCER = 3
