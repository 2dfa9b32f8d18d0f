import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { runTool } from '../support/tools'
import { EXPECTED, withApp } from './support/app'

jest.setTimeout(300_000)

const TEST = `
  import { writeFileSync } from 'node:fs'
  import { report } from './src/queries'
  test('records the keys', () => writeFileSync('keys.json', report()))`

const JEST = ['jest', '--runInBand', '--no-cache']

const SET_UPS = [
  [
    'babel-jest',
    JEST,
    {
      '.babelrc': {
        presets: [
          '@babel/preset-env',
          '@babel/preset-typescript',
          ['@babel/preset-react', { runtime: 'automatic' }],
        ],
        plugins: ['query-autokey/babel'],
      },
    },
  ],
  [
    '@swc/jest',
    JEST,
    {
      'jest.config.json': { transform: { '\\.tsx?$': '@swc/jest' } },
      '.swcrc': {
        jsc: {
          parser: { syntax: 'typescript', tsx: true },
          experimental: { plugins: [['query-autokey/swc', {}]] },
        },
      },
    },
  ],
  [
    "React Native's Babel preset",
    JEST,
    { '.babelrc': { presets: ['module:@react-native/babel-preset'], plugins: ['query-autokey/babel'] } },
  ],
  [
    'Vitest',
    ['vitest', 'run', '--globals'],
    {
      'vitest.config.mjs': `import autokey from 'query-autokey/vite'\nexport default { plugins: [autokey()] }`,
    },
  ],
]

test.each(SET_UPS)('the app has the same keys under %s', (_, command, files) =>
  withApp({ 'keys.test.ts': TEST, ...files }, async (folder) => {
    await runTool(folder, command)
    expect(JSON.parse(readFileSync(join(folder, 'keys.json'), 'utf8'))).toEqual(EXPECTED)
  }),
)
