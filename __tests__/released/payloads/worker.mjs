// Loads one build from an app, and answers each seed with what went wrong in that run, if anything.
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { parentPort, workerData } from 'node:worker_threads'
import { leavesPayloadAlone, makePlan, perform } from './edits.mjs'
import { faultIn, watch } from './faults.mjs'
import { childOf } from './parts.mjs'
import { onPlainCopy } from './plainCopy.mjs'
import { makePayload, makeState } from './shapes.mjs'

const requireInApp = createRequire(join(workerData.app, 'package.json'))
const { legacy_createStore, original } = requireInApp('@reduxjs/toolkit')
const { actionRejected, createPatchEnhancer, dropAction, rejectAction } = requireInApp(
  workerData.name,
)

const TYPE = 'edit'
const tools = {
  get: childOf,
  open: (draft) => draft,
  original,
  reject: rejectAction,
  drop: dropAction,
}

function inStore(plan, payload, state) {
  const patching = createPatchEnhancer()
  const patcher = (draft, current) => perform(plan, draft, current, tools)
  if (plan.isOfAction) patching.injectPatchers(TYPE, (builder) => builder.addCase(TYPE, patcher))
  else patching.createPatchedPayloadAction(TYPE, patcher)

  const sent = legacy_createStore(() => state, patching).dispatch({ type: TYPE, payload })
  return actionRejected.match(sent)
    ? { reason: sent.payload.reason }
    : { payload: sent.payload, by: sent.meta.by }
}

function withoutStore(plan, payload, state) {
  const result = onPlainCopy(plan, plan.isOfAction ? { type: TYPE, payload } : payload, state)
  if (result.isRejected) return { reason: result.reason }
  return plan.isOfAction
    ? { payload: result.payload, by: result.meta?.by }
    : { payload: result, by: undefined }
}

function faultOf(seed) {
  const { payload } = makePayload(seed)
  const plan = makePlan(seed, payload)
  const expected = withoutStore(plan, makePayload(seed).payload, makeState())
  const state = makeState()
  const harmToCaller = watch({ payload, state })
  try {
    const result = inStore(plan, payload, state)
    const isCopiedInVain = leavesPayloadAlone(plan) && result.payload !== payload
    return (
      harmToCaller() ??
      faultIn(result, expected) ??
      (isCopiedInVain ? 'a needless copy' : undefined)
    )
  } catch (error) {
    return `it throws: ${error.message.slice(0, 80)}`
  }
}

parentPort.on('message', (seed) => parentPort.postMessage(faultOf(seed)))
