// A program of 1.4.0, whose rules run at every dispatch.
import {
  createPatchEnhancer,
  dropAction,
  type PartialState,
  type PatchersBuilder,
  type RuleOptions,
} from 'redux-patch-action-enhancer'
import { book, hotel, type RootState } from './app.js'

export const asMiddleware: RuleOptions = { everyDispatch: true, draft: false }

export function closedFloors(builder: PatchersBuilder<RootState>) {
  builder
    .addCase(
      hotel.actions.showFloor,
      (action) => (action.payload === 13 ? dropAction() : action),
      asMiddleware,
    )
    .addMatcher(book, (action, state) => (state.hotel.floor ? action : dropAction()), {
      everyDispatch: true,
    })
}

export const patching = createPatchEnhancer<RootState>({ patchers: closedFloors })

const inLobby: PartialState<RootState> = { hotel: { floor: 0 } }
export const refused = patching.patch(book({ room: '12', nights: 2 }), inLobby)
