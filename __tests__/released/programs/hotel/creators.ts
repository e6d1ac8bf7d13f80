// Programs that fix the state's type, clear a payload, or name the types of patchers and definers.
import type { PayloadAction } from '@reduxjs/toolkit'
import {
  createPatchedAction,
  createPatchedPayloadAction,
  nothing,
  rejectAction,
  type GlobalCreatePatchedAction,
  type GlobalCreatePatchedPayloadAction,
  type MutatingActionPatcher,
  type Nothing,
  type PatcherOptions,
} from 'redux-patch-action-enhancer'
import { hotel, patching, type Guest, type RootState, type Stay } from './app.js'

export namespace globalWithTypes {
  export const definePayload = createPatchedPayloadAction.withTypes<RootState>()
  export const extend = definePayload('stays/extend', (nights: number, state) =>
    Math.min(nights, state.hotel.maxNights),
  )
  extend(3).payload satisfies number

  export const defineAction = createPatchedAction.withTypes<RootState>()
  export const ring = defineAction('desk/ring', (action: PayloadAction<string>, state) => ({
    ...action,
    meta: { floor: state.hotel.floor },
  }))
  ring('Towels').meta.floor satisfies number
}

export namespace scopedWithTypes {
  type WithSpa = RootState & { spa: { price: number } }
  export const quote = patching.createPatchedPayloadAction.withTypes<WithSpa>()(
    'spa/quote',
    (hours: number, state) => hours * state.spa.price,
  )
  export const charge = patching.createPatchedAction.withTypes<WithSpa>()(
    'spa/charge',
    (action: PayloadAction<number>, state) => {
      action.payload *= state.spa.price
    },
  )
}

export namespace clearedPayload {
  export const greet = createPatchedPayloadAction(
    'guests/greet',
    (room: string, state: RootState) => state.hotel.guests[room] ?? nothing,
  )
  greet('12').payload satisfies Guest | undefined
}

export namespace namedNothing {
  export const guestIn = (room: string, state: RootState): Guest | Nothing =>
    state.hotel.guests[room] ?? nothing
  export const wake = createPatchedPayloadAction('guests/wake', guestIn)
  wake('12').payload?.name satisfies string | undefined
}

export namespace mutatingActionPatchers {
  const shorten: MutatingActionPatcher<RootState, Stay> = (action, state) => {
    action.payload.nights = Math.min(action.payload.nights, state.hotel.maxNights)
  }
  export const hold = createPatchedAction('stays/hold', shorten)

  const checkFloor: MutatingActionPatcher<RootState, number, string> = (action) => {
    if (action.payload < 0) return rejectAction('There is no cellar')
    action.payload = Math.round(action.payload)
  }
  export const showFloor = createPatchedAction(hotel.actions.showFloor, checkFloor)
}

export namespace pluginThatIsGivenTheDefiners {
  export interface Host {
    defineAction: GlobalCreatePatchedAction
    definePayload: GlobalCreatePatchedPayloadAction
  }
  export const minibar = ({ defineAction, definePayload }: Host) => ({
    take: definePayload('minibar/take', (item: string, state: RootState) => ({
      item,
      floor: state.hotel.floor,
    })),
    refill: defineAction<RootState>()('minibar/refill', (_, state) => ({
      payload: state.hotel.floor,
    })),
  })
  const { take } = minibar({
    defineAction: createPatchedAction,
    definePayload: createPatchedPayloadAction,
  })
  take('Water').payload.floor satisfies number
}

export namespace sharedOptions {
  const plain: PatcherOptions = { draft: false }
  export const load = createPatchedPayloadAction(
    'stays/load',
    (stays: Stay[]) => stays.filter((stay) => stay.nights > 0),
    plain,
  )
}
