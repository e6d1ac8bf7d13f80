import type { LooseAction } from '../types/internal'

/** One run of one patcher. */
export interface Step {
  name: string
  before: LooseAction
  /** An action, or a rejection. */
  after: object
}

/** Where patchers note their runs, while an action is traced. */
export const tracing: { steps?: Step[] } = {}
