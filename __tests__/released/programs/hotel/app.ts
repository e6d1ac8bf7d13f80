// The app that the programs of this folder are written for.
import { combineSlices, configureStore, createSlice, type PayloadAction } from '@reduxjs/toolkit'
import {
  createPatchedPayloadAction,
  createPatchEnhancer,
  rejectAction,
} from 'redux-patch-action-enhancer'

export type Stay = { room: string; nights: number }
export type Guest = { name: string }
type Hotel = { floor: number; maxNights: number; guests: Record<string, Guest | undefined> }

const initialState: Hotel = { floor: 0, maxNights: 14, guests: {} }
export const hotel = createSlice({
  name: 'hotel',
  initialState,
  reducers: {
    showFloor(state, action: PayloadAction<number>) {
      state.floor = action.payload
    },
  },
})

export const reducer = combineSlices(hotel)
export type RootState = ReturnType<typeof reducer>

export const book = createPatchedPayloadAction('stays/book', (stay: Stay, state: RootState) =>
  state.hotel.guests[stay.room] ? rejectAction('taken') : { ...stay, price: stay.nights * 80 },
)
export const close = createPatchedPayloadAction('hotel/close', (_: void, state: RootState) => {
  const guests = Object.keys(state.hotel.guests).length
  if (guests > 0) return rejectAction({ guests })
})

export const patching = createPatchEnhancer<RootState>()
export const store = configureStore({
  reducer,
  middleware: (getDefault) => getDefault().prepend(patching.middleware),
  enhancers: (getDefault) => getDefault().prepend(patching),
})
