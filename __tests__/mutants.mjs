// Breaks a copy of the source in one place at a time. Exits with 1 if the tests miss a break.
import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { cpSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT, check, scratch } from './packed/support.mjs'

/** For each file: what goes wrong, the text to find, and the text to put in its place. */
// prettier-ignore
const MUTANTS = {
  'actions/mark.ts': [
    ['any mark counts, whatever its type', 'meta?.patched === action.type', 'meta?.patched'],
    ['a mark on the action itself is not read', 'action.patched === action.type', 'false'],
    ['the mark forgets its payload', 'new MarkMemory(holder, copy)', ''],
    ["the caller's meta is written to", '{ patched: type, ...meta }', 'meta ?? {}'],
    ['a meta that is no object is replaced', 'isPlainObject(meta)', 'true'],
    ['reducers meet the fifth key', 'enumerable: false', 'enumerable: true'],
    ['a queued action loses its mark', '...action, patched: action.type', '...action'],
  ],
  'actions/markMemory.ts': [
    ['a mark from JSON is not trusted', 'holder)) return true', 'holder)) return false'],
    ['only the payload is compared', "['payload', ...shared]", "['payload']"],
    ['an added payload is not noticed', "['payload', ...shared]", 'shared'],
    ['a removed field makes a new action', ' && key in action', ''],
    ['a change in place is not noticed', '{ ...action, meta: undefined }', 'action'],
  ],
  'actions/copyAction.ts': [
    ['a patcher may change the type', 'copy.type = type', ''],
    ['hidden properties are lost', '!descriptor.enumerable', 'false'],
    ['a frozen action cannot be sent again', ', configurable: true', ''],
    ['symbols are lost from a bare action', 'keys.length === 2 &&', ''],
  ],
  'actions/rejection.ts': [
    ['a second copy has its own brand', 'Symbol.for(', 'Symbol('],
    ['a dropped action is only rejected', ', dropped: true', ''],
    ['a dropped action loses its reason', '...rejectAction(reason)', '...rejectAction()'],
  ],
  'actions/isDropped.ts': [
    ['a rejection passes for a drop', '?.dropped === true', '?.dropped !== 0'],
    ['any type passes for a drop', 'isRejectedResult(action) &&', 'action &&'],
  ],
  'actions/reservedTypes.ts': [
    ["rules see the DevTools' pause", 'PAUSED$|', ''],
    ["matchers see RTK Query's registration", 'middlewareRegistered', 'other'],
    ["matchers see RTK Query's subscriptions", 'internalSubscriptions', 'other'],
    ['matchers see an unsubscription', 'unsubscribeQueryResult', 'other'],
    ['matchers see a new listener', '(add|', '('],
    ["an app's type passes for RTK Query's", 'probeSubscription))$/', 'probeSubscription))/'],
  ],
  'actions/unwrapPatch.ts': [['a rejection is unwrapped', 'isRejectedResult(result)', 'false']],
  'patchers/patchAction.ts': [
    ['a marked action is patched again', 'isPatched(action)', 'false'],
    ['the result is not marked', 'mark(result)', 'result'],
    ['a rejection is not sanitized', 'sanitizeRejected(input)', 'input'],
    ["the app's draft stays in the payload", 'isDraft(action.payload)', 'false'],
  ],
  'patchers/findRules.ts': [
    ['a global patcher wins', 'scoped.find(type) ??', 'globalRegistry.find(type) ?? scoped.find(type) ??'],
    ['rules see reserved actions', 'isNeverPatched(type) ?', 'false ?'],
    ['a later global patcher is missed', ' + globalRegistry.version', ''],
    ['a later scoped patcher is missed', 'scoped.version + ', ''],
  ],
  'patchers/callPatcher.ts': [
    ["the patcher gets the caller's object", 'patcher(draft, state)', 'patcher(input, state)'],
    ['a draft escapes in a result', 'undraft(value)', 'value'],
    ['a draft escapes in an error', 'undraft(error)', 'error'],
    ['a falsy result is dropped', 'if (returned !== undefined)', 'if (returned)'],
    ['an async patcher passes', "fail('Async patcher', running.type)", ''],
    ['mutating and returning passes', 'hasMutated &&', 'false &&'],
    ['draft: false is ignored', 'options?.draft !== false', 'true'],
  ],
  'patchers/runRules.ts': [
    ['rules run after a rejection', 'if (isRejection(result)) break', 'if (isRejection(result)) continue'],
    ['a patcher may dispatch', 'running.type = action.type', ''],
    ['no dispatch works after a patcher', 'running.type = outer', ''],
    ['a matcher matches everything', 'if (!answer) continue', ''],
    ['nothing stays in the payload', 'payload === nothing', 'false'],
    ['any result passes for an action', '!isPlainObject(output)', 'false'],
  ],
  'patchers/registry.ts': [['the older patcher wins', 'rules.delete(creators.get(type) as object)', 'if (creators.has(type)) return']],
  'patchers/injectPatchers.ts': [
    ['replaced rules lose their place', 'storeRules.set(name, rules)', 'storeRules.delete(name); storeRules.set(name, rules)'],
    ['a callback that throws changes the rules', 'const rules = collect(', 'storeRules.delete(name); const rules = collect('],
    ['an old remover takes the new rules', 'storeRules.get(name) === rules', 'true'],
    ['removed rules stay listed', 'delete(name)\n      onChange()', 'delete(name)'],
  ],
  'actions/actionType.ts': [
    ['toString is not asked', '? String(creator)', '? undefined'],
    ['a spy passes for a creator', 'Object.keys(', 'Object.getOwnPropertyNames('],
    ['match loses its this', '.bind(target)', ''],
    ['an async thunk passes for a matcher', 'if (target.typePrefix)', 'if (false)'],
  ],
  'patchers/isRejectionOf.ts': [['any rejection matches', '&& types.includes(', '&& Boolean(']],
  'store/inFlight.ts': [
    ['a rebuilt action is patched again', 'isExpected = current.patchedType', 'isExpected = false'],
    ['a second action passes for the first', 'if (isExpected) current.depth = depth', ''],
    ['the record outlives its dispatch', 'inFlight.current = outer', ''],
    ['a replay is patched again', 'inFlight.history?.add(action)', ''],
    ['a held-back action is patched again', 'inFlight.hasMiddleware &&', 'false &&'],
  ],
  'store/intercept.ts': [
    ['onPatch is told of every action', 'if (isReplaced) onPatch', 'onPatch'],
    ['middleware can hide a rejection', '? sent : result', '? result : result'],
    ['a dropped action goes on', 'if (isDropped) return sent', ''],
    ['every rejected action is dropped', ' && sent.meta', ''],
    ["the app's own actionRejected is dropped", 'isReplaced && isRejectedAction', 'sent && isRejectedAction'],
  ],
  'store/lastGuard.ts': [
    ['the last guard patches nothing', 'isSettled ? action', 'true ? action'],
    ['a reset leaves patchers without a state', ' ?? lastState', ''],
    ['a late rejection does not throw', 'isRejectedAction(patched)', 'false'],
  ],
  'store/thunks.ts': [
    ['thunks get the raw dispatch', "typeof dispatch === 'function'", 'false'],
    ['each thunk gets another wrapper', 'if (!wrapper) ', ''],
    ['a wrapper is wrapped again', '.set(wrapper, wrapper)', ''],
    ['RTK Query goes unnoticed', 'reducerPath === key', 'reducerPath === 0'],
    ['a thunk loses its text', 'value === Function.prototype.toString', 'false'],
  ],
  'store/wiring.ts': [
    ['the middleware patches nothing', 'intercept(next, getState, inFlight, depth)', 'next'],
    ['replaceReducer drops the guard', 'guardReducer(next, patchAction, inFlight)', 'next'],
  ],
  'store/createPatchEnhancer.ts': [
    ['Map and Set are not supported', '  enableMapSet()', ''],
    ['.patch keeps drafts', 'patchAction(undraft(action)', 'patchAction(action'],
  ],
  'drafts/produceUnfrozen.ts': [["the caller's objects are frozen", 'return result', 'return produce(result, () => {})']],
  'drafts/chooseImmer.ts': [
    ['a draft that is used twice escapes', 'new Immer()', 'new Immer({ autoFreeze: false })'],
    ['an old immer goes unnoticed', '(recurses = true)', 'true'],
    ["a cycle goes to the Toolkit's old immer", 'overflows && toolkits.recurses', 'false'],
  ],
  'drafts/fenceOff.ts': [
    ['an untouched payload is walked', 'draftIfLeftAlone(draft, key)', 'false'],
    ['shared parts are walked once for each path', 'overflows || repeats', 'overflows'],
    ['a cycle overflows', 'overflows || repeats', 'repeats'],
    ['the rows of a Map are not fenced', 'holder.values()', '[]'],
  ],
  'drafts/shapes.ts': [
    ['a refilled object is not searched', 'LARGE = 100', 'LARGE = -1'],
    ['our scan follows every path', 'largeParts.add(holder)', 'void 0'],
    ['endless getters hang our scan', 'if (isTooDeep) read = fieldOf', ''],
    ['a deep payload overflows our scan', '!isTooDeep && ', ''],
  ],
  'drafts/fields.ts': [['a cycle under a hidden key is missed', 'ownKeys(holder).map', 'Object.keys(holder).map']],
  'drafts/copyDraft.ts': [
    ["the app's draft is copied once for each path", '!isLeftAlone ||', 'true ||'],
    ["an outer edit's draft stays in the payload", ' || leadsToDraft(copy[key])', ''],
    ['such a draft stays in an object that the outer edit assigned', 'found.add(held)', 'void held'],
  ],
  'drafts/isLiveDraft.ts': [["another origin's window throws", 'return false', 'throw new Error()']],
  'drafts/undraft.ts': [
    ['state is searched every time', 'draftFree.add(holder)', 'void 0'],
    ["an instance's getter is run", 'isInstance ||', ''],
    ["a plain object's getter hides a draft", 'isInstance ||', 'true ||'],
    ['endless getters hang the search', ' || postponed.length > 0', ''],
    ['a deep draft escapes', 'postponed.push(value)', 'void 0'],
  ],
  'devChecks/objectsIn.ts': [
    ['a large value hides its neighbour', '? left : left / 2', '? left : left'],
    ['a small, deep value is cut short', '? left : left / 2', '? left / 2 : left / 2'],
  ],
  'devChecks/patcher/escapedDrafts.ts': [['a service is searched every time', 'searchedInInstances.add(value)', 'void 0']],
  'devChecks/patcher/requestRejected.ts': [
    ['a stale result draws a warning', 'if (dropped && !isQuery) return', ''],
    ['a failed condition counts as an end', ' || meta.condition) return', ') return'],
    ['tags are always said to wait', "=== 'delayed'", ''],
  ],
  'devChecks/patcher/storedMarkSentAgain.ts': [
    ['a DevTools import draws a warning', 'isDispatched && ', ''],
    ['a replay draws a warning', ' && !isAsPatched', ''],
    ['a restored row draws a warning', ' || isAsStored(action, source)', ''],
    ['a row that has left the outbox draws a warning', '!isInOutbox(mark)', 'mark'],
    ['a changed row passes for a replay', 'return hasSameData(row.get(key), sent)', 'return true'],
  ],
  'devChecks/patcher/storedMarks.ts': [['a queue draws a warning', 'paths.has(action) ?', 'false ?']],
  'devChecks/patcher/searchRation.ts': [
    ['the state is searched every time', 'return isDue', 'return true'],
    ['many types are all searched at once', '> MAX_PER_SECOND', '> Infinity'],
  ],
  'devChecks/show.ts': [['the trace runs a getter', 'hasGetter(value, key) ?', 'false ?']],
  'devChecks/trace.ts': [
    ['a dropped action is traced as rejected', "? 'dropped'", "? 'rejected'"],
    ['a shared part is compared once for each path', 'equalTo.set(from, to)', 'void 0'],
  ],
  'devChecks/patcher/patcherIsSlow.ts': [['one stall draws a warning', 'if (!wasSlow) return', '']],
  'devChecks/setUp/order.ts': [
    ['the DevTools may be outside', 'if (!isWrapped) return', 'return'],
    ['any object passes for the middleware API', 'if (isMiddlewareApi(this))', 'if (this)'],
    ['ours counts as ahead of itself', 'innerDispatch === checkpoint ||', ''],
    ['an enhancer counts as middleware', '|| innerDispatch.name', ''],
  ],
  'devChecks/observeRuns.ts': [["a nested rejection counts as the patcher's", 'rejectionCount.made = start.rejections', '']],
}

for (const name of ['src', '__tests__', 'jest.config.ts', 'package.json', 'tsconfig.json']) {
  cpSync(join(ROOT, name), join(scratch, name), { recursive: true })
}
symlinkSync(join(ROOT, 'node_modules'), join(scratch, 'node_modules'))

function testsPass() {
  const args = ['node_modules/jest/bin/jest.js', '--selectProjects', 'development', '--bail', '-i']
  const { status, stderr, error } = spawnSync('node', args, { cwd: scratch, timeout: 120_000 })
  assert.ifError(error)
  // A mutant that does not even load would fail every test, and prove nothing.
  assert.doesNotMatch(String(stderr), /SyntaxError|error TS\d/)
  return status === 0
}

assert.ok(testsPass(), 'The tests fail on the unbroken source')
const filter = process.argv[2] ?? ''
for (const [file, mutants] of Object.entries(MUTANTS)) {
  const path = join(scratch, 'src', file)
  const source = readFileSync(path, 'utf8')
  for (const [fault, find, put] of mutants) {
    const title = `${file}: ${fault}`
    if (!title.includes(filter)) continue
    await check(title, () => {
      assert.equal(source.split(find).length, 2, `Expected this once in the source: ${find}`)
      writeFileSync(path, source.replace(find, put))
      assert.ok(!testsPass(), 'No test noticed')
    })
  }
  writeFileSync(path, source)
}
