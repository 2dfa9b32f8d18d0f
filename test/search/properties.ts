import assert from 'node:assert/strict'
import { stripTypes } from './compilers'
import { checkExpected, checkLoosely } from './expectations'
import { PLANTED } from './inputs'
import { loadLooseRuntime } from './loose'
import { isWritten, recordKeys, recordRuns } from './record'

/** Each of these says that a key may miss something. */
const EXCUSES =
  /hidden-input|self-set-state|opaque-receiver|opaque-query-fn|missing-dependency|declared-later|too-complex/

/** A written key is trusted to hold what a hook's function reads, and what another function puts into an object. */
const UNSEEN_BY_WRITTEN_KEYS = /toParams|Object\.assign/
const isGenerated = ({ hash }) => !isWritten(hash)

/**
 * Which compilers get which spelling. All on both would take twice as long. So one spelling is compared across
 * compilers, and the other with it. Babel, the slowest by far, joins in a third of the time.
 */
export const SHARES = [
  [['adapter', 'swc', 'babel'], ['adapter']],
  [['adapter', 'swc'], ['adapter']],
  [['adapter', 'swc'], ['swc']],
].flatMap(([several, one]) => [
  { plain: several, other: one },
  { plain: one, other: several },
])

const same = (text) => text

/** Compares two lists, and shows only the first items that differ. */
function assertAlike(first, second, message) {
  for (let index = 0; index < Math.max(first.length, second.length); index++) {
    if (String(first[index]) !== String(second[index]))
      assert.fail(`${message}:\n${first[index]}\n${second[index]}`)
  }
}

/** Gives the check of one program, which throws at the first property that fails. It counts in `tally`. */
export function makeCheck(makeCompiler, sabotage, tally) {
  const { everywhere, other, disguise = same, edit = same, editRuntime = same } = sabotage
  const looseRuntime = loadLooseRuntime(editRuntime)
  const compilersWith = (options, envName) =>
    Object.fromEntries(
      ['adapter', 'swc', 'babel'].map((name) => [
        name,
        makeCompiler(name, { ...everywhere, ...options, ...sabotage[name] }, envName),
      ]),
    )
  const [forPlain, forOther] = [compilersWith({}, 'test'), compilersWith(other, 'test')]
  const forDevelopment = compilersWith(other, 'development')

  /** Gives what the compilers agree on. */
  async function compile(source, compilers, names, inputs) {
    const results = []
    for (const name of names) results.push(await compilers[name](disguise(source)))
    const [{ output, diagnostics }, ...others] = results
    const keys = output && recordKeys(edit(output), inputs)
    for (const { name, ...result } of others) {
      assertAlike(result.diagnostics, diagnostics, `${name} and the adapter give different diagnostics`)
      if (result.output !== output)
        assertAlike(
          recordKeys(edit(result.output), inputs),
          keys,
          `${name} and the adapter give different keys`,
        )
    }
    return { output: output && edit(output), diagnostics, keys }
  }

  return async ({ source, respelled, expected, inputs, hasKnownNames, isDevelopment, share }) => {
    tally.programs++
    if (expected) tally.scenes++
    const plain = await compile(source, forPlain, share.plain, inputs)
    const other = await compile(respelled, isDevelopment ? forDevelopment : forOther, share.other, inputs)
    if (expected) assert.ok(plain.keys, `a scene does not build: ${plain.diagnostics}`)
    if (plain.keys === undefined) tally.refused++
    else {
      checkThrowing(source, plain.keys, inputs)
      const runs = await recordRuns(plain.output, inputs)
      const warns = (codes) => plain.diagnostics.some((heading) => codes.test(heading))
      const isTrusted = !expected?.keepsApart && UNSEEN_BY_WRITTEN_KEYS.test(source)
      if (warns(EXCUSES)) tally.warned++
      else checkCollisions(isTrusted ? runs.filter(isGenerated) : runs, tally)
      checkStillness(runs)
      if (expected?.hidesSecrets || !warns(/secret-in-key/)) checkSecrets(runs, tally)
      if (expected) checkExpected(expected, plain.diagnostics, runs)
      checkLoosely(plain, inputs, looseRuntime, expected?.compilesLoosely)
    }
    checkSpelling(plain, other, hasKnownNames || /accessToken(?! =)/.test(source))
  }
}

function checkThrowing(source, keys, inputs) {
  if (!keys.includes(undefined)) return
  const uncompiled = recordKeys(stripTypes(source), inputs)
  assertAlike(keys.map(Boolean), uncompiled.map(Boolean), 'a key throws where the source did not')
}

function checkCollisions(runs, tally) {
  const byHash = new Map()
  for (const { hash, effect } of runs) {
    assert.ok(hash, 'a query has neither a key nor a diagnostic')
    if (effect === undefined) continue
    tally.fetches++
    // A written key gains no credential.
    const data = isWritten(hash) ? effect.replace(PLANTED, '') : effect
    const earlier = byHash.get(hash) ?? data
    byHash.set(hash, earlier)
    if (data !== earlier) assert.fail(`different data shares the key ${hash}:\n${earlier}\n${data}`)
  }
}

function checkStillness(runs) {
  for (const { hash, next, end } of runs) {
    if (next !== hash) assert.fail(`running a query moves its key:\n${hash}\n${next}`)
    if (end !== hash) assert.fail(`a key changes with an object that it was built from:\n${hash}\n${end}`)
  }
}

function checkSecrets(runs, tally) {
  for (const { hash } of runs) if (hash?.match(PLANTED)) assert.fail(`a key holds a secret: ${hash}`)
  if (runs.some(({ effect }) => effect?.match(PLANTED))) tally.secretsSent++
}

/** A name that the rules know may raise `opaque-query-fn`, and keep a credential out of a written key. No more. */
function checkSpelling(plain, other, namesMatter) {
  if (plain.keys && other.keys) {
    const compared = ({ keys }) =>
      keys.map((hashes) => hashes?.filter((hash) => !(namesMatter && isWritten(hash))))
    return assertAlike(compared(other), compared(plain), 'the spelling changes a key')
  }
  if (!plain.keys && !other.keys) return
  const errors = [...plain.diagnostics, ...other.diagnostics].filter((heading) =>
    heading.includes(': error: '),
  )
  assert.ok(
    namesMatter && errors.every((heading) => heading.includes('/opaque-query-fn]')),
    `the spelling decides whether it builds: ${errors}`,
  )
}
