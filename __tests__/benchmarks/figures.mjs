// How a benchmark sums up its measurements, and judges them.

export const quantile = (values, q) =>
  values.toSorted((a, b) => a - b)[Math.floor(values.length * q)]

/** The median, and as text with the quartiles. */
export function summarize(ratios) {
  const [low, median, high] = [0.25, 0.5, 0.75].map((q) => quantile(ratios, q))
  return { median, text: `${median.toFixed(2)} (${low.toFixed(2)}-${high.toFixed(2)})` }
}

/** Gives the verdict in words. A figure above its limit makes the process exit with 1. */
export function judge(figure, limit) {
  if (!limit) return ''
  const isWithin = figure <= limit
  if (!isWithin) process.exitCode = 1
  return `${isWithin ? 'within' : 'ABOVE'} ${limit}`
}
