// The log of the `trace` option.
import { isPlainObject } from '@reduxjs/toolkit'
import { toMatcher } from '../actions/actionType'
import { isRejection } from '../actions/rejection'
import type { PatchEnhancerOptions } from '../types/enhancer'
import type { LooseAction, Rule, StoreRules } from '../types/internal'
import type { Step } from '../types/observers'
import { print } from './print'
import { join, show } from './show'
import { isObject } from './values'

// Bounds for each patcher, so that the log stays short whatever the payload.
const MAX_CHANGES = 20
const MAX_COMPARISONS = 10_000
const MAX_DEPTH = 20

/** Calls `log` if the option picks this action. Gives a warning if that failed. */
type Trace = (action: LooseAction, log: (type: string) => void) => string | undefined

export function createTrace(options: PatchEnhancerOptions): Trace {
  // A console may dispatch its lines. To trace that action in turn would never end.
  let isTracing = false
  return (action, log) => {
    if (isTracing) return
    isTracing = true
    try {
      if (isTraced(action, options)) log(action.type)
    } catch (error) {
      // A log must not cost the app its action.
      return `"${action.type}" was not traced, because of this error: ${String(error)}. A matcher for \`trace\` gets every patched action, so have it test the type first.`
    } finally {
      isTracing = false
    }
  }
}

function isTraced(action: LooseAction, { trace }: PatchEnhancerOptions): boolean {
  const isMatcher = typeof trace === 'function' || isObject(trace)
  return !!(isMatcher ? toMatcher(trace)(action) : trace)
}

export function printSkip(type: string): void {
  print('log', `"${type}" is marked as patched, and skips its ordinary patchers`)
}

export function printTrace(type: string, steps: Step[], storeRules: StoreRules): void {
  const outcome = outcomeOf(steps)
  const lines = [`"${type}" was ${outcome}`]
  for (const { rule, before, after } of steps) {
    const changes = isRejection(after) ? [`${outcome}: ${show(after.reason)}`] : diff(before, after)
    const name = rule.patcher.name || howAdded(rule, storeRules)
    lines.push(`  ${name}`, `    ${changes.join('\n    ') || 'no change'}`)
  }
  print('log', lines.join('\n'))
}

function outcomeOf(steps: Step[]): string {
  const rejection = steps.map(({ after }) => after).find(isRejection)
  if (rejection) return rejection.dropped ? 'dropped' : 'rejected'
  return steps.every(({ before, after }) => before === after) ? 'let through' : 'patched'
}

function howAdded(rule: Rule, storeRules: StoreRules): string {
  if (rule.creator) return rule.takesPayload ? 'createPatchedPayloadAction' : 'createPatchedAction'
  const [name, rules = [rule]] = [...storeRules].find(([, each]) => each.includes(rule)) ?? []
  const number = rules.filter(({ type }) => type === rule.type).indexOf(rule) + 1
  const feature = typeof name === 'string' ? ` of "${name}"` : ''
  return `${rule.matches ? 'addMatcher' : 'addCase'} #${number}${feature}`
}

/** A line for each path at which the two differ. */
function diff(before: object, after: object): string[] {
  const changes: string[] = []
  const ancestors = new Set<unknown>()
  // A part that stands in many places is compared once, unless it differs.
  const equalTo = new Map<unknown, unknown>()
  let comparisons = 0
  let isCut = false

  const compare = (from: unknown, to: unknown, path: string): void => {
    isCut ||= changes.length === MAX_CHANGES || ++comparisons > MAX_COMPARISONS
    if (isCut || ancestors.has(from)) return
    if (ancestors.size === MAX_DEPTH || !isSameKind(from, to)) {
      changes.push(`${path}: ${show(from)} → ${show(to)}`)
      return
    }
    if (equalTo.get(from) === to) return
    const changesBefore = changes.length
    ancestors.add(from)
    for (const key of keysOfBoth(from as Container, to as Container)) {
      const old = childOf(from as Container, key)
      const now = childOf(to as Container, key)
      if (!Object.is(old, now)) compare(old, now, join(path, key))
      if (isCut) break
    }
    ancestors.delete(from)
    if (changes.length === changesBefore) equalTo.set(from, to)
  }
  compare(before, after, '')
  return isCut ? [...changes, '… the rest was not compared'] : changes
}

type Container = unknown[] | Map<unknown, unknown> | Record<string, unknown>

function isSameKind(a: unknown, b: unknown): boolean {
  const kinds = [Array.isArray, isPlainObject, (value: unknown) => value instanceof Map]
  return kinds.some((isKind) => isKind(a) && isKind(b))
}

function keysOfBoth(from: Container, to: Container): Iterable<unknown> {
  if (Array.isArray(from) && Array.isArray(to)) return (from.length > to.length ? from : to).keys()
  const [first, second] = [from, to].map((each) =>
    each instanceof Map ? [...each.keys()] : Object.keys(each),
  )
  return new Set([...(first ?? []), ...(second ?? [])])
}

function childOf(container: Container, key: unknown): unknown {
  return container instanceof Map ? container.get(key) : Reflect.get(container, key as PropertyKey)
}
