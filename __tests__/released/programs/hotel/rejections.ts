// Programs that drop actions, match rejections, or name their types.
import { createAction, createListenerMiddleware, createReducer } from '@reduxjs/toolkit'
import {
  actionRejected,
  createPatchedPayloadAction,
  dropAction,
  isDropped,
  isRejectionOf,
  type ActionRejectedCreator,
  type RejectedAction,
  type Rejection,
  type RejectionOf,
  type StandIn,
} from 'redux-patch-action-enhancer'
import { book, close, hotel, patching, store, type RootState } from './app.js'

export namespace dropInRule {
  patching.injectPatchers('floors', (builder) => {
    builder.addCase(hotel.actions.showFloor, (action, state) =>
      action.payload === state.hotel.floor ? dropAction() : action,
    )
  })
  const result = store.dispatch(hotel.actions.showFloor(2))
  if (!isDropped(result)) result.payload satisfies number
}

export namespace dropWithReason {
  const empty = (): Rejection<string> => dropAction('Nobody is in')
  export const knock = createPatchedPayloadAction(
    'rooms/knock',
    (room: string, state: RootState) => (state.hotel.guests[room] ? room : empty()),
  )
  const result = store.dispatch(knock('12'))
  if (actionRejected.match(result)) result.payload.reason satisfies string
  empty().reason satisfies string
}

export namespace droppedUnknown {
  export function report(result: unknown) {
    if (isDropped(result)) return { type: result.payload.action.type, quiet: result.meta.dropped }
  }
}

export namespace rejectionInReducer {
  export const notice = createReducer('', (builder) => {
    builder.addMatcher(
      isRejectionOf(book),
      (_, { payload }) => `${payload.action.payload.room} is ${payload.reason.toLowerCase()}`,
    )
  })
}

export namespace rejectionsInListener {
  createListenerMiddleware<RootState>().startListening({
    matcher: isRejectionOf(book, close),
    effect({ payload }) {
      payload.action.type satisfies 'stays/book' | 'hotel/close'
      payload.reason satisfies string | { guests: number }
    },
  })
}

export namespace namedRejectionOf {
  export const roomOf = ({ payload }: RejectionOf<typeof book>): string =>
    payload.action.payload.room
  export const refusedRooms = (log: unknown[]) => log.filter(isRejectionOf(book)).map(roomOf)
}

export namespace namedRejectedAction {
  export const typeOf = ({ payload }: RejectedAction) => payload.action.type
  export const shout = ({ payload }: RejectedAction<string>) => payload.reason.toUpperCase()
  const result = store.dispatch(book({ room: '12', nights: 2 }))
  if (actionRejected.match(result)) [typeOf(result), shout(result)].join(': ')
}

export namespace namedActionRejectedCreator {
  export function watch(creator: ActionRejectedCreator, log: unknown[]) {
    const sample = creator({ action: { type: 'stays/book' }, reason: 'taken' })
    return { type: creator.type, seen: [...log, sample].filter(creator.match) }
  }
  watch(actionRejected, []).type satisfies '@@patch/rejected'
}

export namespace namedStandIn {
  const checkOut = createAction('stays/checkOut')
  export const refused: StandIn<'stays/checkOut'>[] = []
  const result = store.dispatch(checkOut())
  if (actionRejected.match(result)) refused.push(result)
  export const types: 'stays/checkOut'[] = refused.map(({ type }) => type)
}
