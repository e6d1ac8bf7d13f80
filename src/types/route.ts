/** How an action came to its rules. */
export const enum Route {
  /** By `dispatch` or `.patch`. */
  Dispatch,
  /** To the last guard, by a middleware's `next` or from an inner enhancer, which may dispatch before `.middleware` is set up. */
  HandedOn,
  /** To the last guard of a store without `.middleware`, which cannot tell those two apart. */
  Unknown,
}
