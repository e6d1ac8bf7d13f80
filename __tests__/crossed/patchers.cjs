// The ways to write a patcher. `controls` are reducers that ask as much of an action as a group's
// patchers do. With each picker that all of them compile with, the `right` patchers must compile too,
// and the `wrong` ones must not.
const HAS_NOTE = '(_, a) => void (a.payload satisfies Note)'
const takes = (type) => `(_, a: ${type}) => {}`
// A patcher that returns less than the whole action would lose the rest, as far as types can tell.
const isWhole = (type) => `(_, a) => void ((null! as ${type}) satisfies Omit<typeof a, 'type'>)`
// Not so for a bare type parameter, where the compiler takes any spread for the type itself.
const spreadReplaces = (value, key) => `(_, a) => void ({ ...${value}, ${key}: 1 }.${key} = 2)`

exports.GROUPS = [
  {
    controls: ['() => {}'],
    right: [
      '() => {}',
      '(a) => a',
      '(a) => ({ ...a })',
      '(a, s) => (s.user ? a : rejectAction())',
      '(a, s: State) => (s.user ? { ...a } : dropAction(a.type))',
      '(a, s) => { if (!s.user) return rejectAction(a.type) }',
      '(a, s) => ({ ...a, sender: s.user })',
      '(a, s) => { a.meta = { ...a.meta, by: s.user } }',
      '(a, s) => { a.meta = { ...a.meta, by: s.user }; return a }',
      '(a, s) => ({ ...a, meta: { ...a.meta, by: s.user } })',
      '(a, s) => (s.user ? { ...a, meta: { ...a.meta, by: s.user } } : a), { draft: false }',
      '(a: Action, s) => { if (!s.user) return rejectAction(a.type) }',
      'needsUser',
      'keepsIfUser',
    ],
    wrong: [
      'async () => {}',
      'async (a) => a',
      'async (a, s) => ({ ...a, meta: { ...a.meta, by: s.user } })',
      'async (a: Saved) => a',
      'async (a: Saved, s) => { a.payload.by = s.user }',
      '() => 1',
      '(_, s) => s.user === "ann"',
      '(_, s: { cart: string[] }) => {}',
      '(a: Saved, s: { cart: string[] }) => {}',
      '(a: Saved) => ({ ...a, payload: 1 })',
      '(a: Saved) => a.payload',
      '(a: Saved, s) => ({ ...a.payload, by: s.user })',
    ],
  },
  {
    controls: [HAS_NOTE],
    right: [
      '(a, s) => { a.payload.by = s.user }',
      '({ payload }, s) => void (payload.by = s.user)',
      '(a, s) => { a.payload.by = s.user; return a }',
      '(a, s) => ({ ...a, payload: { ...a.payload, by: s.user } })',
      '(a, s) => (a.payload.text ? { ...a, payload: { ...a.payload, by: s.user } } : rejectAction())',
      `(a) => ({ ...a, payload: { ...a.payload, kind: 'final' } })`,
      '(a) => ({ ...a, payload: stored() })',
      '(a) => ({ ...a, payload: { ...a.payload, by: stored() } })',
    ],
    wrong: [
      '(a) => { a.payload.by = 1 }',
      '(a) => ({ type: a.type })',
      '(a, s) => ({ ...a.payload, by: s.user })',
      '(a: PayloadAction<number>) => {}',
      '(a: PayloadAction<number>, s) => { a.payload++ }',
      '(a: PayloadAction<number>, s: State) => a',
      '(a: PayloadAction<Note & { year: number }>, s) => {}',
    ],
  },
  {
    controls: [HAS_NOTE, spreadReplaces('a', 'payload')],
    right: [],
    wrong: [
      '(a) => ({ ...a, payload: 1 })',
      '(a) => ({ ...a, payload: undefined })',
      '(a, s) => ({ ...a, payload: { by: s.user } })',
    ],
  },
  {
    controls: [HAS_NOTE, spreadReplaces('a', 'payload'), spreadReplaces('a.payload', 'kind')],
    right: [],
    wrong: [`(a) => ({ ...a, payload: { ...a.payload, kind: 'lost' } })`, '(a) => a.payload'],
  },
  {
    controls: ['(_, a) => void (a.payload.text satisfies string)'],
    right: ['(a) => ({ ...a, payload: { ...a.payload, text: a.payload.text.trim() } })'],
    wrong: [],
  },
  {
    controls: ['(_, a) => void (a.meta.requestId satisfies string)'],
    right: [
      '(a, s) => { a.meta.requestId += s.user }',
      '(a, s) => ({ ...a, meta: { ...a.meta, requestId: s.user } })',
    ],
    wrong: [
      '(a, s) => ({ ...a, meta: { by: s.user } })',
      '(a) => ({ ...a, meta: { ...a.meta, requestId: 1 } })',
      '(a) => ({ type: a.type, payload: a.payload })',
    ],
  },
  {
    // The end of a request, where only the rejected action may lack a payload.
    controls: [
      `(_, a) => void ('error' in a || (a.payload satisfies object))`,
      '(_, a) => void (a.meta.requestStatus === "fulfilled")',
      spreadReplaces('a', 'payload'),
    ],
    right: [],
    wrong: ['(a) => ({ ...a, payload: undefined })', '(a) => ({ ...a, payload: { code: 1 } })'],
  },
  {
    controls: ['(_, a) => void (a.payload.row satisfies Row)'],
    right: [
      '(a) => ({ ...a, payload: { ...a.payload, row: a.payload.row } })',
      '(a) => ({ ...a, payload: { ...a.payload, row: stored<Row>() } })',
      '(a, s) => (s.user ? a : { ...a, payload: { ...a.payload, row: stored<Row>() } })',
      '(a) => ({ ...a, payload: { ...a.payload, row: stored() } })',
      '(a) => ({ ...a, payload: stored() })',
    ],
    wrong: ['(a) => ({ ...a, payload: { ...a.payload, row: 1 } })'],
  },
  {
    controls: [takes('Saved')],
    right: [
      '(a: Saved) => void a.payload.text.trim()',
      '(a: Saved, s) => { a.payload.by = s.user }',
      '(a: Saved, s: State) => { a.payload.by = s.user }',
      '({ payload }: Saved, s) => { if (payload.by !== s.user) return rejectAction() }',
      '(a: SavedInterface, s) => { a.payload.by = s.user }',
      'signInPlace',
    ],
    wrong: ['(a: Action, s) => s.user === "ann"', '(a: Action) => a.type'],
  },
  {
    controls: [takes('Saved'), isWhole('Saved')],
    right: [
      '(a: Saved) => a',
      '(a: Saved, s) => (s.user ? a : rejectAction())',
      '(a: Saved, s) => ({ ...a, payload: { ...a.payload, by: s.user } })',
      `(a: Saved, s: State) => ({ ...a, payload: { ...a.payload, kind: 'final' as const } })`,
      '(a: Saved, s) => ({ ...a, meta: { by: s.user } })',
      'signCopy, { draft: false }',
    ],
    wrong: [],
  },
  {
    controls: [takes('ReturnType<typeof save>'), isWhole('Saved')],
    right: [
      '(a: ReturnType<typeof save>, s) => { a.payload.by = s.user }',
      '(a: ReturnType<typeof save>, s: State) => ({ ...a, payload: { ...a.payload, by: s.user } })',
      `(a: ReturnType<typeof save>): typeof a => ({ ...a, payload: { ...a.payload, kind: 'final' } })`,
    ],
    wrong: ['(a: ReturnType<typeof save>) => ({ ...a, payload: 1 })'],
  },
  {
    controls: [takes('Flat')],
    right: ['(a: Flat, s) => { a.by = s.user }', '(a: Flat, s) => ({ ...a, by: s.user })'],
    wrong: ['(a: Flat) => ({ ...a, by: 1 })'],
  },
  {
    controls: [takes('Settled'), isWhole('Settled')],
    right: ['(a: Settled, s) => ({ ...a, meta: { ...a.meta, by: s.user } })'],
    wrong: [],
  },
  {
    // Only where the picker does not type the action. Where it does, the patcher gets a `Draft<Row>`.
    controls: [takes('PayloadAction<{ row: Row }>'), takes('Flat')],
    right: [
      '(a: PayloadAction<{ row: Row }>, s) => (s.user ? a : rejectAction())',
      '(a: PayloadAction<{ row: Row }>) => ({ ...a, payload: { row: a.payload.row } })',
    ],
    wrong: ['(a: PayloadAction<{ row: Row }>) => ({ ...a, payload: { row: 1 } })'],
  },
]
