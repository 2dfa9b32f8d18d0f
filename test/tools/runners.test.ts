import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { runTool } from '../support/tools'
import { EXPECTED, withApp } from './support/app'
import { JEST, VITEST, babelJest, swcJest, vitest } from './support/runners'

jest.setTimeout(300_000)

const TEST = `
  import { writeFileSync } from 'node:fs'
  import { report } from './src/queries'
  test('records the keys', () => writeFileSync('keys.json', report()))`

const SET_UPS = [
  ['babel-jest', JEST, babelJest()],
  ['@swc/jest', JEST, swcJest()],
  [
    "React Native's Babel preset",
    JEST,
    { '.babelrc': { presets: ['module:@react-native/babel-preset'], plugins: ['query-autokey/babel'] } },
  ],
  ['Vitest', VITEST, vitest()],
]

test.each(SET_UPS)('the app has the same keys under %s', (_, command, files) =>
  withApp({ 'keys.test.ts': TEST, ...files }, async (folder) => {
    await runTool(folder, command)
    expect(JSON.parse(readFileSync(join(folder, 'keys.json'), 'utf8'))).toEqual(EXPECTED)
  }),
)
