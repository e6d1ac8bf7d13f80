import {
  combineSlices,
  configureStore,
  createAction,
  createSlice,
  isAnyOf,
  type WithSlice,
} from '@reduxjs/toolkit'
import { expectTypeOf } from 'expect-type'
import {
  createPatchActionMiddleware,
  createPatchEnhancer,
  type PatchersBuilder,
} from 'redux-patch-action-enhancer'

export type State = { user: string; limit: number }
const post = createAction<string>('post')
const typed = createPatchEnhancer<State>()

// The state is the enhancer's, unless the feature names its own.
export const remove = typed.injectPatchers('a', (builder) =>
  builder.addCase(post, (_, state) => void expectTypeOf(state).toEqualTypeOf<State>()),
)
expectTypeOf(remove).toEqualTypeOf<() => void>()
typed.injectPatchers<{ user: string }>('a', (builder) => {
  // @ts-expect-error not in that part
  builder.addCase(post, (_, state) => void state.limit)
})
createPatchActionMiddleware<State>().injectPatchers('a', (builder) => {
  expectTypeOf(builder).toEqualTypeOf<PatchersBuilder<State>>()
})
// @ts-expect-error no name
typed.injectPatchers(() => {})

// The store's own state is not circular here, and may have a lazy slice.
export const reviews = createSlice({ name: 'reviews', initialState: [] as string[], reducers: {} })
const reducer = combineSlices({ user: () => 'ann' }).withLazyLoadedSlices<
  WithSlice<typeof reviews>
>()
const patching = createPatchEnhancer()
const store = configureStore({
  reducer,
  middleware: (getDefault) => getDefault().prepend(patching.middleware),
  enhancers: (getDefault) => getDefault().prepend(patching),
})
patching.injectPatchers<ReturnType<typeof store.getState>>('reviews', (builder) =>
  builder.addCase(post, (_, state) => {
    expectTypeOf(state.user).toBeString()
    expectTypeOf(state.reviews).toEqualTypeOf<string[] | undefined>()
  }),
)
store.dispatch(post('Good'))

// Rules for a part of the state fit an enhancer of the whole.
declare function userRules(builder: PatchersBuilder<{ user: string }>): void
declare function otherRules(builder: PatchersBuilder<{ other: string }>): void
declare function statelessRules(builder: PatchersBuilder): void
createPatchEnhancer<State>({ patchers: userRules })
createPatchEnhancer<State>({ patchers: statelessRules })
createPatchEnhancer<State>({ patchers: (builder) => userRules(builder) })
typed.injectPatchers('user', userRules)
// @ts-expect-error no part of it
createPatchEnhancer<State>({ patchers: otherRules })

createPatchEnhancer({ trace: post.match })
createPatchEnhancer({ trace: isAnyOf(post) })
createPatchEnhancer({ trace: ({ type }) => type.startsWith('cart/') })
createPatchEnhancer({ trace: post })
// @ts-expect-error a type is no test
createPatchEnhancer({ trace: 'post' })
