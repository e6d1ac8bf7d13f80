/** As wide as `unknown`, but it can be spread. */
export type AnyMeta = { meta?: NonNullable<unknown> | null }

/** No other type can be both stamped, and passed to a function that takes `meta?: object`. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type UndeclaredMeta = { meta?: any }

type MoreFields = { [key: string]: unknown }

/** Joined to the action `A`, this lets a patcher put fields of its own into `meta`. */
export type OpenMeta<A> = A extends { meta: infer Meta }
  ? unknown extends Meta
    ? unknown
    : [Meta] extends [readonly unknown[] | string | number | boolean | null | undefined]
      ? unknown
      : [Meta] extends [object]
        ? { get meta(): MoreFields; set meta(value: MoreFields | object) }
        : unknown
  : 'meta' extends keyof A
    ? string extends keyof A
      ? AnyMeta
      : unknown
    : UndeclaredMeta
