/** Development counts the calls of `rejectAction`, to notice a result that was not returned. */
export const rejectionCount = { made: 0 }
