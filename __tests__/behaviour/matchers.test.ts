import { createAsyncThunk } from '@reduxjs/toolkit'
import { createAction } from 'redux-actions'
import { createPatchEnhancer } from 'redux-patch-action-enhancer'
import sinon from 'sinon'
import { expectWarnings } from '../support/console'

const add100 = (action) => void (action.payload += 100)
const payloads = ({ patch }, ...types) =>
  types.map((type) => patch({ type, payload: 1 }, {}).payload)
const withMatcher = (matcher) =>
  createPatchEnhancer({ patchers: (builder) => builder.addMatcher(matcher, add100) })

describe.each([
  ['of redux-actions', createAction('old/add')],
  [
    'with only a type',
    Object.assign((payload) => ({ type: 'old/add', payload }), { type: 'old/add' }),
  ],
])('a creator %s', (_, creator) => {
  test.each(['addCase', 'addMatcher'])('%s takes its actions alone', (method) => {
    const patching = createPatchEnhancer({
      patchers: (builder) => builder[method](creator, add100),
    })
    expect(payloads(patching, 'old/add', 'other')).toEqual([101, 1])
  })

  test('can be given a patcher', () => {
    const patching = createPatchEnhancer()
    expect(patching.createPatchedAction(creator, add100)).toBe(creator)
    expect(payloads(patching, 'old/add', 'other')).toEqual([101, 1])
  })
})

test('an async thunk is no matcher', () => {
  expect(() => withMatcher(createAsyncThunk('load', () => 1))).toThrow('Not a matcher: "load"')
})

test.each([
  ['a creator that hides its type', (payload) => ({ type: 'add', payload }), /addCase\('add'/],
  ['an async function', async () => false, /promise.*return a boolean/],
])('%s matches everything, and draws one warning', (_, matcher, warning) => {
  expect(payloads(withMatcher(matcher), 'a', 'b')).toEqual([101, 101])
  expectWarnings(warning)
})

test('a matcher is asked once, and may answer with a new object or function', () => {
  const answers = { a: () => ({ type: 'sum' }), b: () => () => {}, c: () => null }
  const asked = []
  const matcher = ({ type }) => (asked.push(type), answers[type]())
  expect(payloads(withMatcher(matcher), 'a', 'b', 'c')).toEqual([101, 101, 1])
  expect(asked).toEqual(['a', 'b', 'c'])
})

test("a matcher may answer with the action's own promise", () => {
  const { patch } = withMatcher((action) => action.promise)
  expect(patch({ type: 'a', payload: 1, promise: Promise.resolve() }, {}).payload).toBe(101)
})

const table = { a: { type: 'sum' }, b: () => {} }
test.each([
  ['what it looked up', ({ type }) => table[type]],
  ['a regular expression match', ({ type }) => type.match(/^[ab]$/)],
  ['the action', (action) => action.type in table && action],
  ['a boolean, and is bound', ((types, { type }) => types.includes(type)).bind(null, ['a', 'b'])],
])('a matcher may return %s', (_, matcher) => {
  expect(payloads(withMatcher(matcher), 'a', 'b', 'c')).toEqual([101, 101, 1])
})

test.each(['addCase', 'addMatcher'])(
  "%s reads a creator's type that looks like source",
  (method) => {
    const types = ['GET /users/{id}', 'a => b']
    for (const type of types) {
      const patching = createPatchEnhancer({
        patchers: (builder) => builder[method](createAction(type), add100),
      })
      expect(payloads(patching, type, 'other')).toEqual([101, 1])
    }
  },
)

const isA = ({ type }) => type === 'a'
class Types {
  #types = ['a']
  match({ type }) {
    return this.#types.includes(type)
  }
}
test.each([
  ['a Sinon spy', sinon.spy(isA)],
  ['a Sinon stub', sinon.stub().callsFake(isA)],
  ['a Sinon fake', sinon.fake(isA)],
  ['a Jest spy', jest.fn(isA)],
  ['an object with a spy for its match', { match: sinon.spy(isA) }],
  [
    'an object whose match uses this',
    {
      types: ['a'],
      match({ type }) {
        return this.types.includes(type)
      },
    },
  ],
  ['an instance', new Types()],
])('a matcher may be %s', (_, matcher) => {
  expect(payloads(withMatcher(matcher), 'a', 'b')).toEqual([101, 1])
})

test.each([
  ['billing/subscriptions/internal_note', 101],
  ['billing/internalSubscriptions/added', 101],
  ['billing/subscriptions/internal_probeSubscriptionFee', 101],
  ['billing/config/middlewareRegisteredAt', 101],
  ['billing/subscriptions/unsubscribe', 101],
  ['billing/subscriptions/updateSubscriptionOptions/fulfilled', 101],
  ['search/savedqueries/removeQueryResult', 101],
  ['queries/removeQueryResult', 101],
  ['lab/mutations/removeMutationResults', 101],
  ['app/__rtkq/focused', 101],
  ['__rtkqueue/add', 101],
  ['app/listenerMiddleware/add', 101],
  ['listenerMiddleware/addAll', 101],
  ['dynamicMiddleware/remove', 101],
  ['shop/api/queries/removeQueryResult', 1],
  ['api/config/middlewareRegistered', 1],
  ['api/internalSubscriptions/subscriptionsUpdated', 1],
  ['api/subscriptions/internal_getRTKQSubscriptions', 1],
  ['api/subscriptions/internal_probeSubscription', 1],
])("only the Toolkit's own types are kept from matchers: %s", (type, expected) => {
  expect(
    payloads(
      withMatcher(() => true),
      type,
    ),
  ).toEqual([expected])
})

test('a creator whose toString is not enumerable needs addCase', () => {
  const makeAction = (payload) => ({ type: 'a', payload })
  const creator = Object.defineProperty(makeAction, 'toString', { value: () => 'a' })
  const patching = createPatchEnhancer({ patchers: (builder) => builder.addCase(creator, add100) })
  expect(payloads(patching, 'a', 'b')).toEqual([101, 1])

  expect(payloads(withMatcher(creator), 'a', 'b')).toEqual([101, 101])
  expectWarnings(/addCase\('a'/)
})
