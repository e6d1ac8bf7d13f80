import { page } from './copies'

type Creator = (...args: never[]) => object

/** Gives the creator again, noting which registry holds the patcher for the actions that it makes. */
export function watchCreator(
  creator: Creator,
  registry: { find: (type: string) => unknown },
): Creator {
  function actionCreator(...args: never[]): object {
    const action = creator(...args)
    page().origins.set(action, registry)
    return action
  }
  return Object.assign(actionCreator, creator)
}
