import { readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { withCopyOf } from '../support/copies'
import { runTool } from '../support/tools'
import { write } from './support/app'
import { JEST, VITEST, babelJest, keyedJest, swcJest, vitest } from './support/runners'

jest.setTimeout(300_000)

// Vue Query's devtools need an ES module, which Jest cannot load and these tests never call.
const WITHOUT_DEVTOOLS = '--moduleNameMapper={"match-sorter-utils":"vue"}'

const jestWith = (provider) => [
  ...JEST,
  WITHOUT_DEVTOOLS,
  '--coverage',
  '--coverageReporters=json',
  `--coverageProvider=${provider}`,
]
const vitestWith = (provider) => [
  ...VITEST,
  '--coverage',
  '--coverage.reporter=json',
  `--coverage.provider=${provider}`,
]

/** The lines on which a statement, a function or a branch starts that never ran. */
function missedLines({ s, f, b, statementMap, fnMap, branchMap }) {
  const places = [
    ...Object.keys(s).flatMap((id) => (s[id] ? [] : statementMap[id])),
    ...Object.keys(f).flatMap((id) => (f[id] ? [] : fnMap[id].loc)),
    ...Object.keys(b).flatMap((id) => branchMap[id].locations.filter((_, arm) => !b[id][arm])),
  ]
  return [...new Set(places.map(({ start }) => start.line))].sort((x, y) => x - y)
}

// Each tool has its own idea of where the three parts of `partly.ts` that are not run begin.
const SET_UPS = [
  ['babel-jest', jestWith('babel'), babelJest(), [9, 12, 13, 17, 18]],
  ["babel-jest with Jest's v8", jestWith('v8'), babelJest({ node: 20 }), [9, 12, 13, 14, 17, 18, 19]],
  ['@swc/jest', jestWith('babel'), swcJest(), [9, 12, 17]],
  ["@swc/jest with Jest's v8", jestWith('v8'), swcJest('es2022'), [9, 12, 13, 14, 17, 18, 19]],
  ["Vitest's v8", vitestWith('v8'), vitest(), [9, 12, 13, 17, 18]],
  ["Vitest's istanbul", vitestWith('istanbul'), vitest(), [9, 12, 13, 17, 18]],
]

async function missedWith(command, files, mode) {
  const report = await withCopyOf(join(__dirname, 'covered'), __dirname, async (folder) => {
    write(folder, { 'package.json': { name: 'app', private: true }, ...files })
    await runTool(folder, command, folder, { NODE_ENV: mode })
    return JSON.parse(readFileSync(join(folder, 'coverage/coverage-final.json'), 'utf8'))
  })
  return Object.fromEntries(Object.values(report).map((file) => [basename(file.path), missedLines(file)]))
}

const only = (notRun) => ({ 'api.ts': [], 'react.ts': [], 'vue.ts': [], 'partly.ts': notRun })

describe.each(['test', 'development'])('with NODE_ENV=%s', (mode) => {
  test.each(SET_UPS)('%s counts only the code that the user wrote', async (_, command, files, notRun) => {
    expect(await missedWith(command, files, mode)).toEqual(only(notRun))
  })
})

test.each([
  ['ts-jest', 'babel', [9, 12, 13, 17, 18]],
  ['ts-jest', 'v8', [9, 12, 13, 14, 17, 18]],
  ['babel-jest', 'babel', [9, 12, 13, 17, 18]],
  ['@swc/jest', 'babel', [9, 12, 17]],
])('so does query-autokey/jest with %s and the provider %s', async (transformer, provider, notRun) => {
  expect(await missedWith(jestWith(provider), keyedJest(transformer), 'test')).toEqual(only(notRun))
})
