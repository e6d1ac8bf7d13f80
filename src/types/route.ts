/** How an action came to its rules. */
export const enum Route {
  /** By `dispatch` or `.patch`. */
  Dispatch,
  /** To the last guard, past `.middleware`: by a middleware's `next`, or from an inner enhancer. */
  HandedOn,
  /** To the last guard of a store without `.middleware`, which cannot tell those two apart. */
  Unknown,
}
