// Crosses each way to pick actions with each way to write a patcher. Run on every TypeScript version.
const { GROUPS } = require('./patchers.cjs')
const { APP, PARAMETERS, PICKERS } = require('./pickers.cjs')

const casesOf = (picker) =>
  GROUPS.flatMap(({ controls, right, wrong }) =>
    [...right, ...wrong].map((patcher) => ({
      picker,
      patcher,
      isRight: right.includes(patcher),
      rule: `rules.${picker}, ${patcher})`,
      controls: controls.map((reducer) => `reducers.${picker}, ${reducer})`),
    })),
  )
const cases = PICKERS.flatMap(casesOf)

/** One call on each line, so that an error's line tells which was refused. */
const lines = [
  ...APP.split('\n'),
  ...PICKERS.flatMap((picker, at) => [
    `export function picker${at}${PARAMETERS} {`,
    ...new Set(casesOf(picker).flatMap(({ rule, controls }) => [...controls, rule])),
    '}',
  ]),
]

exports.source = lines.join('\n')

/** What the compiler's errors show to be amiss, a line for each. */
exports.faultsIn = (printed) => {
  const errors = [...printed.matchAll(/^\S*\.ts\((\d+),/gm)]
  const refused = new Set(errors.map(([, line]) => lines[line - 1]))
  const judged = cases.filter(({ controls }) => !controls.some((call) => refused.has(call)))

  const brokenApp = [...refused].filter((line) => !/^(rules|reducers)\./.test(line))
  const neverJudged = ['picker', 'patcher'].flatMap((part) => {
    const used = new Set(judged.map((each) => each[part]))
    return [...new Set(cases.map((each) => each[part]))].filter((text) => !used.has(text))
  })
  const misjudged = judged.filter(({ rule, isRight }) => refused.has(rule) === isRight)

  return [
    ...brokenApp.map((line) => `An error in the app: ${line}`),
    ...neverJudged.map((text) => `No control compiles for: ${text}`),
    ...misjudged.map(
      ({ rule, isRight }) => `${isRight ? 'Right, but refused' : 'Wrong, but compiles'}: ${rule}`,
    ),
  ]
}
