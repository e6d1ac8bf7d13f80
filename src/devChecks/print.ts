// An app's console may dispatch each line, to a log panel. That must not cost the app an action.
import { running } from '../actions/running'

export function print(method: 'log' | 'warn', message: string): void {
  const text = `[redux-patch-action-enhancer] ${message}`
  const { type } = running
  // Such a dispatch is not the patcher's.
  running.type = undefined
  try {
    console[method](text)
  } catch {
    // The last guard prints from inside the reducer, where Redux allows no dispatch.
    void Promise.resolve().then(() => console[method](text))
  } finally {
    running.type = type
  }
}
