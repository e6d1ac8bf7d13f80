import { uniformInt } from 'pure-rand/distribution/uniformInt'
import { mersenne } from 'pure-rand/generator/mersenne'

/** Choices that the seed repeats. */
export function seeded(seed) {
  const generator = mersenne(seed)
  const below = (limit) => uniformInt(generator, 0, limit - 1)
  return { below, pick: (list) => list[below(list.length)] }
}

export const times = (length, make) => Array.from({ length }, (_, index) => make(index))
