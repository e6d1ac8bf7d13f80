// Programs that give every option, and use every property, of the enhancer and of the middleware.
import { configureStore, type PayloadAction } from '@reduxjs/toolkit'
import {
  createPatchActionMiddleware,
  createPatchEnhancer,
  unwrapPatch,
  type PatchActionMiddleware,
  type PatchEnhancerOptions,
} from 'redux-patch-action-enhancer'
import { book, hotel, reducer, type RootState } from './app.js'

export namespace enhancerOptions {
  export const patching = createPatchEnhancer<RootState>({
    trace: true,
    allowMiddlewareAhead: true,
    sanitizeRejected: ({ type }) => ({ type }),
  })
}

export namespace namedOptions {
  export const options: PatchEnhancerOptions<RootState> = {
    allowMiddlewareAhead: false,
    sanitizeRejected: (action) => ({ ...action, payload: undefined }),
  }
  export const patching = createPatchEnhancer(options)
}

export namespace middlewareAlone {
  export const log: string[] = []
  export const patching: PatchActionMiddleware<RootState> = createPatchActionMiddleware<RootState>({
    patchers(builder) {
      builder.addCase(hotel.actions.showFloor, (action) => ({ ...action, payload: 1 }), {
        draft: false,
      })
    },
    trace: book,
    onPatch: (patched, original) => log.push(`${original.type} became ${patched.type}`),
    sanitizeRejected: ({ type }) => ({ type }),
    allowMiddlewareAhead: true,
  })

  export const stores = [
    configureStore({ reducer, middleware: (getDefault) => getDefault().prepend(patching) }),
    configureStore({
      reducer,
      middleware: (getDefault) => getDefault().prepend(patching.middleware),
    }),
  ]

  const booked = patching.patch(book({ room: '12', nights: 2 }), { hotel: { guests: {} } })
  unwrapPatch(booked).payload.price satisfies number

  export const climb = patching.createPatchedPayloadAction(
    'lift/climb',
    (floors: number, state) => state.hotel.floor + floors,
  )
  export const descend = patching.createPatchedAction(
    'lift/descend',
    (action: PayloadAction<number>, state) => ({ payload: state.hotel.floor - action.payload }),
  )

  const remove = patching.injectPatchers<{ lift: { top: number } }>('lift', (builder) => {
    builder.addMatcher(climb, (action, state) => {
      action.payload = Math.min(action.payload, state.lift.top)
    })
  })
  remove()
}
