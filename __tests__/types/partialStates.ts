// `.patch` takes any part of the state, and refuses a wrong value in it.
import type { UnknownAction } from '@reduxjs/toolkit'
import { createPatchEnhancer, type PatchEnhancer } from 'redux-patch-action-enhancer'

const action = { type: 'a' }
type Line = { id: string; qty: number }

const lists = createPatchEnhancer<{
  lines: Line[]
  fixed: readonly Line[]
  grid: Line[][]
  open: { qty?: number; size?: { x: number; y: number }; [key: string]: any }[]
  clips: { title?: string; length?: number; size?: { x: number; y: number } }[]
  loose: object[]
  anything: unknown[]
  maybe?: Line[] | null
}>()
lists.patch(action, { lines: [{ qty: 1 }, undefined], fixed: [{ qty: 1 }], grid: [[{ qty: 1 }]] })
lists.patch(action, { open: [{ size: { x: 1 }, note: '' }] })
lists.patch(action, { clips: [{ size: { x: 1 } }] })
lists.patch(action, { loose: [{ a: 1 }], anything: [1, 'a'] })
lists.patch(action, { maybe: [{ qty: 1 }] })
// @ts-expect-error no number
lists.patch(action, { lines: [{ qty: '1' }] })
// @ts-expect-error no number
lists.patch(action, { open: [{ qty: '1' }] })
// @ts-expect-error no number
lists.patch(action, { clips: [{ length: '1' }] })
// @ts-expect-error no such field
lists.patch(action, { lines: [{ quantity: 1 }] })
// @ts-expect-error no list
lists.patch(action, { lines: { qty: 1 } })

export const withNoRows = <Row>({ patch }: PatchEnhancer<{ rows: Row[]; n: number }>) =>
  patch(action, { rows: [] })
export const withNoLines = <Row extends Line>({
  patch,
}: PatchEnhancer<{ table: { rows: readonly Row[]; page: number }; n: number }>) =>
  patch(action, { table: { rows: [] } })

const tuples = createPatchEnhancer<{ pair: [string, Line]; path: [string, ...Line[]]; n: number }>()
tuples.patch(action, { pair: ['a', { qty: 1 }], path: ['a', { qty: 1 }, { id: 'b' }] })
tuples.patch(action, { pair: ['a'] })
// @ts-expect-error in each other's place
tuples.patch(action, { pair: [{ qty: 1 }, 'a'] })

type Json = string | number | Json[] | { [key: string]: Json }
type FixedJson = string | readonly FixedJson[] | { readonly [key: string]: FixedJson }
type Tree = string | [Tree, Tree]
type Folder = { name: string; folders: Folder[] }
const nested = createPatchEnhancer<{ json: Json; fixed: FixedJson; tree: Tree; root: Folder }>()
declare const json: Json, fixed: FixedJson, tree: Tree
nested.patch(action, { json, fixed, tree })
nested.patch(action, { json: [{ sizes: [1, ['a']] }], fixed: [['a']], tree: ['a', ['b', 'c']] })
nested.patch(action, { root: { folders: [{ folders: [{ name: 'a' }] }] } })
// @ts-expect-error no `Json`
nested.patch(action, { json: [{ sizes: [true] }] })
// @ts-expect-error no `Tree`
nested.patch(action, { tree: ['a', ['b', 1]] })

// A whole value fits at any depth, though its type is `unknown` or a parameter.
declare const logged: { log: unknown[]; rows: Record<string, unknown>[]; outbox: UnknownAction[] }
const logging = createPatchEnhancer<typeof logged & { user: string }>()
logging.patch({ type: 'a' }, logged)
logging.patch({ type: 'a' }, { log: ['x', null], rows: [{ deletedAt: null }] })
// @ts-expect-error no row
logging.patch({ type: 'a' }, { rows: [1] })
export const withRow = <Row>(row: Row) =>
  createPatchEnhancer<{ rows: Row[]; user: string }>().patch({ type: 'a' }, { rows: [row] })
