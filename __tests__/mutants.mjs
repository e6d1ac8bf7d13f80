// Breaks a copy of the source in one place at a time. Exits with 1 if the tests miss a break.
import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { cpSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT, check, scratch } from './packed/support.mjs'

/** For each file: what goes wrong, the text to find, and the text to put in its place. */
const MUTANTS = {
  'mark.ts': [
    ['any mark counts, whatever its type', 'meta.patched === type', 'meta.patched'],
    ['a mark on the action itself is not read', '? action : undefined', '? undefined : undefined'],
    ['the mark forgets its payload', 'new PayloadMemory(holder, copy.payload)', ''],
    ['a mark from JSON is not trusted', '!(#payload in holder) ||', '#payload in holder &&'],
    ["the caller's meta is written to", '{ patched: type, ...meta }', 'meta'],
    ['a meta that is no object is replaced', 'else if (isPlainObject(meta))', 'else'],
  ],
  'patchAction.ts': [
    ['a marked action is patched again', 'isPatched(action)', 'false'],
    ['the result is not marked', 'mark(result)', 'result'],
    [
      'a global patcher wins',
      'scoped.find(type) ??',
      'globalRegistry.find(type) ?? scoped.find(type) ??',
    ],
    ['rules see reserved actions', 'RESERVED_TYPE.test(type)', 'false'],
    ['cases run after a rejection', 'if (!isRejection(result)) result', 'result'],
    ['matchers run after a rejection', '!isRejection(result) && matches', 'matches'],
    ['a patcher may dispatch', 'running = type', ''],
    ['no dispatch works after a patcher', 'running = outer', ''],
  ],
  'patchPoints.ts': [
    ['the last guard patches nothing', 'return patchLate(action, state)', 'return action'],
    ['a rebuilt action is patched again', '!!type &&', 'false &&'],
    ['a second action passes for the first', '!arrived && (', '('],
    ['a replay is patched again', 'remade.add(action)', 'void 0'],
    ['a late rejection does not throw', 'patched.type !== action.type', 'false'],
    ['the trip outlives its dispatch', 'trip = outer', ''],
    ['onPatch is told of every action', 'if (patched) onPatch', 'onPatch'],
    ['middleware can hide a rejection', '? sent : result', '? result : result'],
    [
      'the middleware patches nothing',
      "return intercept(next, getState, 'middleware')",
      'return next',
    ],
  ],
  'thunks.ts': [
    ['thunks get the raw dispatch', "typeof dispatch === 'function'", 'false'],
    ['each thunk gets another dispatch', '??= intercept', '= intercept'],
    ['RTK Query goes unnoticed', 'reducerPath === key', 'reducerPath === 0'],
  ],
  'draft.ts': [
    ["the caller's objects are frozen", 'autoFreeze: false', 'autoFreeze: true'],
    ["the patcher gets the caller's object", 'patcher(draft, state)', 'patcher(input, state)'],
    ['a draft escapes in a result', 'undraft(value)', 'value'],
    ['a draft escapes in an error', 'undraft(error)', 'error'],
    ['a falsy result is dropped', 'if (returned === undefined) return', 'if (!returned) return'],
    ['an async patcher passes', "fail('Async patcher', type)", ''],
    ['mutating and returning passes', 'result !== input &&', 'false &&'],
  ],
  'rule.ts': [
    ['draft: false is ignored', 'options?.draft === false', 'false'],
    ['nothing stays in the payload', 'payload === nothing ? undefined : payload', 'payload'],
    ['any result passes for an action', '!onPayload && !isPlainObject(result)', 'false'],
  ],
  'copyAction.ts': [
    ['a patcher may change the type', 'copy.type = type', ''],
    ['hidden properties are lost', 'Object.defineProperty(copy, key, descriptor)', 'continue'],
    ['symbols are lost from a bare action', '!symbols.length &&', ''],
  ],
  'createPatchEnhancer.ts': [
    ['Map and Set are not supported', '  enableMapSet()', ''],
    ['replaceReducer drops the guard', 'points.forReducer(next)', 'next'],
    ['.patch keeps drafts', 'patchAction(undraft(action)', 'patchAction(action'],
  ],
  'registry.ts': [['the older patcher wins', 'rules.delete(previous)', 'return']],
  'storeRules.ts': [['cases do not stack', '...(cases.get(type) ?? []),', '']],
  'rejection.ts': [['a second copy has its own brand', 'Symbol.for(', 'Symbol(']],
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
