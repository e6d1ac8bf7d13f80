// In a store without the enhancer, the creator is the only code of ours that runs. So its action
// watches who reads its `type`, until a checkpoint takes it and makes that a plain field again.
import type { LooseAction } from '../types/internal'
import { page, type Copy } from './copies'
import { isObject } from './values'
import { warnOnce } from './warnOnce'

type Creator = (...args: never[]) => LooseAction

/** Kept on the getter, where other copies of the package find it too. */
interface Watch {
  stop: () => void
  /** Holds the action's patcher. */
  registry: Copy
  /** Differs from copy to copy. */
  watcher: unknown
}

const WATCH = /* @__PURE__ */ Symbol.for('redux-patch-action-enhancer/watch')
const INSPECT = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom')

/** Gives the creator again, as one whose actions notice a store that does not patch them. */
export function watchCreator(creator: Creator, registry: Copy): Creator {
  function actionCreator(...args: never[]): LooseAction {
    const action = creator(...args)
    watchType(action, registry)
    return action
  }
  return Object.assign(actionCreator, creator)
}

function watchType(action: LooseAction, registry: Copy): void {
  let { type } = action
  let isWatched = true
  let isDispatched = false

  function get(): string {
    if (!isWatched) return type
    const [, reader = '', ...callers] = stackFrames()
    // Redux, or the DevTools, check the type. Whoever reads it next, within that call, is a reducer.
    if (DISPATCH.test(reader)) isDispatched = true
    else if (isDispatched && isInReducer([reader, ...callers])) {
      stop()
      warnOnce(
        registry,
        'The store has no enhancer',
        `"${type}" reached a reducer unpatched, because the store has no patch enhancer. Add \`enhancers: (getDefault) => getDefault().prepend(createPatchEnhancer())\`, in the stores of tests too.`,
      )
    }
    return type
  }

  function stop(): void {
    // A frozen action keeps its getter.
    isWatched = false
    Reflect.defineProperty(action, 'type', { value: type, writable: true })
    Reflect.deleteProperty(action, INSPECT)
  }

  const watch: Watch = { stop, registry, watcher: stopWatching }
  Object.defineProperty(action, 'type', {
    get: Object.assign(get, { [WATCH]: watch }),
    set: (value: string) => (type = value),
  })
  // Node would print `[Getter/Setter]`.
  Object.defineProperty(action, INSPECT, { value: printPlainly, configurable: true })
}

/** For whatever a checkpoint of any copy of this package takes. */
export function stopWatching(action: unknown): void {
  if (!isObject(action)) return
  const field: { get?: object } | undefined = Object.getOwnPropertyDescriptor(action, 'type')
  const watch = field?.get && (Reflect.get(field.get, WATCH) as Watch | undefined)
  if (!watch) return
  watch.stop()
  if (watch.watcher !== stopWatching) page().origins.set(action, watch.registry)
}

function printPlainly(this: object): object {
  return { ...this }
}

// The name of a frame's function, as V8 and Hermes, and as other engines print it.
const DISPATCH = /^(\s*at )?(\w+\.)?(dispatch|performAction)( \(|@)/

function isInReducer(frames: string[]): boolean {
  const depth = frames.findIndex((frame) => DISPATCH.test(frame))
  if (depth < 0) return false
  const isReduxItself = /[\\/]redux\.[\w.-]+:/.test(frames[depth] as string)
  return isReduxItself || frames.slice(0, depth).some((frame) => /\bcombination\b/.test(frame))
}

/** The frames from the caller of this function down. */
function stackFrames(): string[] {
  // Test runners look up each frame in a source map, which is slow.
  const hooks = Error as { prepareStackTrace?: unknown }
  const { prepareStackTrace } = hooks
  Reflect.set(hooks, 'prepareStackTrace', (_error: Error, sites: unknown[]) => sites.join('\n'))
  const { stack = '' } = new Error()
  Reflect.set(hooks, 'prepareStackTrace', prepareStackTrace)
  return stack
    .replace(/^Error.*\n/, '')
    .split('\n')
    .slice(1)
}
