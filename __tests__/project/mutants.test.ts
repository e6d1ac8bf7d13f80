import { MUTANTS } from '../mutants/table.cjs'
import { read } from '../support/manual'

test.each(Object.entries(MUTANTS))('each mutant of %s finds its text, once', (file, mutants) => {
  const source = read(`src/${file}`)
  expect(mutants.filter(([, find]) => source.split(find).length !== 2)).toEqual([])
})
