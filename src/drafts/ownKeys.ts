/** The same as `Reflect.ownKeys`, which takes V8 twice as long. */
export function ownKeys(object: object): PropertyKey[] {
  return [...Object.getOwnPropertyNames(object), ...Object.getOwnPropertySymbols(object)]
}
