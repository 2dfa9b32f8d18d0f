import assert from 'node:assert/strict'
import { openSync, readFileSync } from 'node:fs'
import { transformSync as babelTransform } from '@babel/core'
import { transformSync as swcTransform } from '@swc/core'
import { babelOptions, swcOptions, swcPluginOptions } from '../support/compile'
import { headingsOf } from '../support/diagnostics'
import { record } from './record'

const FILENAME = 'src/generated.ts'

/** Each of these says that a key may miss something. */
const EXCUSES = /hidden-input|opaque-receiver|opaque-query-fn|missing-dependency|declared-later|too-complex/

/** Ways to break a rule on purpose, to show that the search would notice. */
export const SABOTAGE = {
  none: {},
  'drops a capture': { everywhere: { ignore: ['mode'] } },
  'gives SWC other ids': { swc: { root: 'src' } },
  'lets a key throw': {
    edit: (code) => code.replace(/\$(read|receiver)\(\s*\(\)\s*=>/g, '((read) => read())(() =>'),
  },
  'hashes the spelling': { other: { root: 'src' } },
}

/** `standardError` is the file that this process writes its standard error to. Warnings are read back from it. */
export function makeCheck(standardError, { everywhere, swc, other, edit = (code) => code }, tally) {
  const log = openSync(standardError, 'r')
  const attempt = (compile) => {
    try {
      return { output: edit(compile().code), diagnostics: headingsOf(readFileSync(log, 'utf8')) }
    } catch (error) {
      if (!error.message.includes('[query-autokey/')) throw error
      return { diagnostics: headingsOf(readFileSync(log, 'utf8') + error.message) }
    }
  }
  const configs = (options) => ({
    babel: {
      ...babelOptions(FILENAME, { ...everywhere, ...options }),
      presets: ['@babel/preset-typescript'],
    },
    swc: swcPluginOptions(FILENAME, { ...everywhere, ...options, ...swc }),
  })
  const [plainConfigs, otherConfigs] = [configs({}), configs(other)]
  const compileWithBoth = (source, config) => {
    const results = [
      attempt(() => babelTransform(source, config.babel)),
      attempt(() => swcTransform(source, config.swc)),
    ]
    assert.deepEqual(results[1].diagnostics, results[0].diagnostics, 'the plugins give different diagnostics')
    return results
  }
  const keysOf = (renders) => renders.map((runs) => runs?.map(({ hash }) => hash))

  return async (source, respelled, inputs) => {
    const [babel, withSwc] = compileWithBoth(source, plainConfigs)
    const others = compileWithBoth(respelled, otherConfigs)
    tally.programs++
    assert.equal(
      others[0].output === undefined,
      babel.output === undefined,
      'the spelling decides whether it builds',
    )
    if (babel.output === undefined) return void tally.refused++

    const renders = await record(babel.output, inputs, { fetches: true })
    if (renders.includes(undefined)) {
      const uncompiled = await record(swcTransform(source, swcOptions(FILENAME)).code, inputs, {
        fetches: false,
      })
      assert.deepEqual(renders.map(Boolean), uncompiled.map(Boolean), 'a key throws where the source did not')
    }
    const keys = keysOf(renders)
    const keysFrom = async ({ output }) => keysOf(await record(output, inputs, { fetches: false }))
    assert.deepEqual(await keysFrom(withSwc), keys, 'the plugins give different keys')

    if (babel.diagnostics.some((heading) => EXCUSES.test(heading))) tally.warned++
    else checkCollisions(renders, tally)
    for (const result of others) assert.deepEqual(await keysFrom(result), keys, 'the spelling changes a key')
  }
}

function checkCollisions(renders, tally) {
  const byHash = new Map()
  for (const runs of renders) {
    for (const { hash, effect } of runs ?? []) {
      assert.ok(hash, 'a query has neither a key nor a diagnostic')
      if (effect === undefined) continue
      tally.fetches++
      const earlier = byHash.get(hash) ?? effect
      byHash.set(hash, earlier)
      assert.equal(effect, earlier, `different data shares the key ${hash}:\n${earlier}\n${effect}`)
    }
  }
}
