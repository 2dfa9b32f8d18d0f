import { runNode, withApp, write } from './support/app'
import { rmSync } from 'node:fs'
import { join } from 'node:path'

/** What the wrapper makes of a config beside a version of Next, which it knows only by its manifest. */
const wrapBeside = (version, config) =>
  withApp({}, (folder) => {
    rmSync(join(folder, 'node_modules/next'))
    write(folder, {
      'node_modules/next/package.json': { version },
      'wrap.cjs': `process.env.TURBOPACK = '1'
        console.log(JSON.stringify(require('query-autokey/next')(${JSON.stringify(config)})))`,
    })
    return JSON.parse(runNode(['wrap.cjs'], folder))
  })

const OLD_PLACE = { experimental: { turbo: { rules: { '*.svg': ['svg-loader'] } } } }
const globsOf = ({ rules }) => Object.keys(rules)
const BOTH = ['*.svg', expect.stringContaining('tsx')]

test('under a Turbopack that is too old, the wrapper names itself and the way out', () =>
  expect(wrapBeside('14.1.4', {})).rejects.toThrow(/query-autokey\/next .* Next 14\.1\.4.*without --turbo/))

test('before Next 15.3 the rule goes into experimental.turbo', async () => {
  const config = await wrapBeside('15.2.0-canary.3', OLD_PLACE)
  expect(config).not.toHaveProperty('turbopack')
  expect(globsOf(config.experimental.turbo)).toEqual(BOTH)
})

test('from Next 15.3, rules that are still in experimental.turbo are not lost', async () => {
  expect(globsOf((await wrapBeside('15.3.0', OLD_PLACE)).turbopack)).toEqual(BOTH)
})
