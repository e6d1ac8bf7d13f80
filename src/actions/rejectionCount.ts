/** Development counts the rejections that are made, to notice one that was not returned. */
export const rejectionCount = { made: 0 }
