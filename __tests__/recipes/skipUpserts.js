import { isUpsert } from './isUpsert'

/** A recipe's rule for older Toolkits, with the line that skips upserts. */
export const skipUpserts = (addRule, builder) =>
  addRule({
    addMatcher: (matcher, patcher) =>
      builder.addMatcher(matcher, (action, state) => {
        if (isUpsert(action.meta.arg)) return
        return patcher(action, state)
      }),
  })
