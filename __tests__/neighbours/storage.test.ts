import { FLUSH, PERSIST, REGISTER, REHYDRATE, persistReducer, persistStore } from 'redux-persist'
import { createPatchEnhancer } from 'redux-patch-action-enhancer'
import { SET_UPS, makeStore, raw } from '../support/stores'

describe.each(SET_UPS)('$name', ({ withMiddleware }) => {
  test('redux-persist stores patched values, and restores them as they were', async () => {
    const saved = new Map()
    const storage = {
      getItem: async (key) => saved.get(key),
      setItem: async (key, text) => saved.set(key, text),
      removeItem: async (key) => saved.delete(key),
    }
    async function open() {
      const made = makeStore({
        withMiddleware,
        // A rule for every action must leave redux-persist's own, which carry functions, working.
        patching: createPatchEnhancer({
          patchers: (b) =>
            b.addMatcher(
              () => true,
              () => {},
            ),
        }),
        wrapReducer: (reducer) => persistReducer({ key: 'root', storage, timeout: 0 }, reducer),
        checks: { serializableCheck: { ignoredActions: [FLUSH, PERSIST, REGISTER, REHYDRATE] } },
      })
      const persistor = await new Promise((resolve) => {
        const started = persistStore(made.store, null, () => resolve(started))
      })
      return { ...made, persistor }
    }

    const first = await open()
    first.store.dispatch(raw())
    await first.persistor.flush()
    expect(JSON.parse(saved.get('persist:root')).paid).toBe('[11]')

    const second = await open()
    second.store.dispatch(raw(2))
    expect(second.paid()).toEqual([11, 12])
  })

  test('state that a subscriber saved is preloaded as it was', () => {
    let saved
    const { store } = makeStore({ withMiddleware })
    store.subscribe(() => (saved = JSON.stringify(store.getState())))
    store.dispatch(raw())

    const reopened = makeStore({ withMiddleware, preloadedState: JSON.parse(saved) })
    reopened.store.dispatch(raw(2))
    expect(reopened.paid()).toEqual([11, 12])
  })
})
