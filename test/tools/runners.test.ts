import { runTool } from '../support/tools'
import { EXPECTED, withApp } from './support/app'
import { JEST, RECORDS_KEYS, VITEST, babelJest, recordedKeys, swcJest, vitest } from './support/runners'

jest.setTimeout(300_000)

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
  withApp({ ...RECORDS_KEYS, ...files }, async (folder) => {
    await runTool(folder, command)
    expect(recordedKeys(folder)).toEqual(EXPECTED)
  }),
)
