// What a scene knows of its own outcome. `keepsApart` and `hidesSecrets` tighten checks in `properties.ts`.
import assert from 'node:assert/strict'
import { loosely } from './loose'
import { recordKeys } from './record'

export function checkExpected({ warns, quiet, keyLength }, diagnostics, runs) {
  if (warns)
    assert.ok(
      diagnostics.some((heading) => warns.test(heading)),
      `a hazard draws no warning: ${warns}`,
    )
  const needless = quiet && diagnostics.find((heading) => quiet.test(heading))
  assert.ok(!needless, `harmless code draws a warning: ${needless}`)
  const grown = keyLength && runs.find(({ length }) => length !== keyLength)
  assert.ok(!grown, `a written key gains what it must not: ${grown?.hash}`)
}

/** An app may compile the runtime, and the plugin's output, with settings that take every iterable for an array. */
export function checkLoosely({ output, keys }, inputs, looseRuntime, withOutput) {
  const looseKeys = recordKeys(withOutput ? loosely(output) : output, inputs, looseRuntime)
  assert.deepEqual(looseKeys, keys, `compiling loosely changes a key:\n${keys}\n${looseKeys}`)
}
