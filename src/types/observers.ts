// What the core tells development's checks. Production makes no observer. Where a function takes
// its observer behind a test of `NODE_ENV`, bundlers drop the calls too.
import type { Depth } from './depth'
import type {
  GetState,
  InFlight,
  LooseAction,
  LooseDispatch,
  LooseRejection,
  Registry,
  Rule,
  StoreApi,
} from './internal'
import type { Route } from './route'

export interface DefinitionObserver {
  /** A rule is about to be added: to this registry, or else by a builder. */
  defined: (rule: Rule, registry?: Registry) => void
}

export interface EnhancerObserver extends DefinitionObserver {
  /** Rules are about to be injected under this name. */
  injecting: (name: unknown) => void
  /** An action's rules were looked up. There may be none. */
  found: (action: LooseAction, rules: Rule[], getState: GetState) => void
  observeRun: (action: LooseAction, getState: GetState, route: Route) => RunObserver
  /** The enhancer is about to make a store. */
  enhancing: (createStore: unknown) => StoreObserver
  /** `.middleware` is being set up, in a store that may have an observer already. */
  addingMiddleware: (api: StoreApi, observer?: StoreObserver) => StoreObserver
}

/** Watches one action go through its rules. */
export interface RunObserver {
  asked: (action: LooseAction, answer: unknown) => void
  /** The draft suits the Toolkit if its helpers can read it. */
  draftMade: (draft: { suitsToolkit: boolean }) => void
  draftEnded: (input: unknown, output: unknown) => void
  ran: (step: Step) => void
  ended: (result: LooseAction | LooseRejection) => void
}

/** One run of one patcher. */
export interface Step {
  rule: Rule
  before: LooseAction
  /** What the patcher returned, or made of its draft. */
  output: unknown
  after: LooseAction | LooseRejection
}

export interface StoreObserver {
  /** The enhancer has made its inner store. May give a `getState` to hand out in place of its own. */
  built: (inner: StoreApi) => GetState | undefined
  middlewareAdded: (getState: GetState, checkpoint: LooseDispatch) => void
  /** The checkpoint at `depth` sends down, or drops, what it made of `original`. It may be the same. */
  sentDown: (sent: LooseAction, original: LooseAction, depth: Depth) => void
  /** An action has passed the last guard. */
  arrived: (action: LooseAction, hasPassedCheckpoint: boolean, inFlight: Readonly<InFlight>) => void
  cameBack: (sent: LooseAction) => void
  /** A thunk was not wrapped, because the store has RTK Query. */
  thunkLeftAlone: () => void
}
