/** The same as `Reflect.ownKeys`, which takes V8 twice as long. */
export function ownKeys(object: object): PropertyKey[] {
  const names = Object.getOwnPropertyNames(object)
  const symbols = Object.getOwnPropertySymbols(object)
  return symbols.length ? [...names, ...symbols] : names
}
