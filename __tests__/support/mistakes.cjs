// Common mistakes, and what the compiler must say of each. Run on every TypeScript version.
const PRELUDE = `
import { createAction, createAsyncThunk, createSlice, isAnyOf, type PayloadAction } from '@reduxjs/toolkit'
import { createPatchEnhancer, createPatchedAction, createPatchedPayloadAction, type PatchersBuilder } from 'redux-patch-action-enhancer'
type Item = { id: string; price: number }
type State = { price: number }
const { add } = createSlice({ name: 'cart', initialState: [] as Item[], reducers: { add: (items, action: PayloadAction<Item>) => [...items, action.payload] } }).actions
const addOther = createAction<{ id: string; price: number }>('other')
const load = createAsyncThunk('load', (id: string) => [id])
const scoped = createPatchEnhancer<State>()
declare const builder: PatchersBuilder<State>
`

const MISSING = /Property 'price' is missing/
const WRONG = /'string' is not assignable to type 'number'/
const ASYNC = /A patcher cannot be async/
const THUNK = /pass its \.pending, \.fulfilled or \.rejected/

const forPayloads = (define) => [
  [`${define}(add, ({ id }) => ({ id }))`, MISSING],
  [`${define}(add, ({ id }: { id: string }, _: State) => { return { id } })`, MISSING],
  [`${define}(add, ({ id }, _: State) => { return { id, price: 'free' } })`, WRONG],
  [`${define}(add, async (item) => item)`, ASYNC],
  [`${define}('new', async (n: number) => n)`, ASYNC],
  [`${define}(load, () => {})`, THUNK],
]
const forActions = (define, isAsync = ASYNC) => [
  [`${define}(add, (action) => ({ ...action, payload: { id: 'tea' } }))`, MISSING],
  [
    `${define}(add, (action) => { return { ...action, payload: { id: 'tea', price: 'free' } } })`,
    WRONG,
  ],
  [
    `${define}(add, async (action) => { action.payload.price++${define.startsWith('scoped') ? '; return action' : ''} })`,
    isAsync,
  ],
  [`${define}(load, (action) => action)`, THUNK],
]
// TypeScript 5.4 explains a pair of types only once in a program, so these get another creator.
const withOther = (rows) =>
  rows.map(([code, cause]) => [code.replace('(add,', '(addOther,'), cause])
const MISTAKES = [
  ...forPayloads('createPatchedPayloadAction'),
  ...withOther(forPayloads('scoped.createPatchedPayloadAction')),
  ...forActions('createPatchedAction'),
  ...withOther(forActions('scoped.createPatchedAction')),
  [
    `createPatchedPayloadAction(add, (id: string) => ({ id, price: 1 }))`,
    /The patcher's input must accept the creator's payload/,
  ],
  ...forActions('builder.addCase', /Type 'Promise<void>' is not assignable/),
  [`builder.addMatcher(add.match, (action) => ({ ...action, payload: { id: 'tea' } }))`, MISSING],
  [`builder.addMatcher(isAnyOf(addOther), (_: PayloadAction<{ id: number }>) => {})`, WRONG],
  [`builder.addMatcher(Boolean, async () => {})`, /Type 'Promise<void>' is not assignable/],
]

exports.source = PRELUDE + MISTAKES.map(([code]) => code).join('\n')

/** For each mistake whose message is missing, long or misleading: the code and that message. */
exports.badMessagesIn = (printed) => {
  const errors = printed.trim().split(/\n(?! )/)
  return MISTAKES.flatMap(([code, cause], index) => {
    const line = PRELUDE.split('\n').length + index
    const message = errors.filter((error) => error.includes(`.ts(${line},`)).join('\n')
    // A matcher fits several overloads, so its errors start with those words.
    const blamesOverloads = message.includes('No overload') && !code.includes('addMatcher')
    const isGood = cause.test(message) && message.split('\n').length <= 8 && !blamesOverloads
    return isGood ? [] : [`${code}\n${message}`]
  })
}
