import { spawnSync } from 'node:child_process'
import { readFileSync, realpathSync } from 'node:fs'
import { join } from 'node:path'
import { QueryClient } from '@tanstack/react-query'
import { project } from '../../packages/cli/test/support'
import { resolveBuilt, root, toCommonJs } from '../support/compile'
import { execute } from '../support/execute'

jest.setTimeout(300_000)

// The sample has keys that the plugin completes, and warns of.
beforeAll(() => jest.spyOn(console, 'warn').mockImplementation(() => {}))

const [api, queries] = ['api.ts', 'queries.ts'].map((name) =>
  readFileSync(join(__dirname, 'typed', name), 'utf8'),
)

const compilerOptions = {
  target: 'es2022',
  module: 'preserve',
  types: [],
  strict: true,
  noUnusedLocals: true,
  noUnusedParameters: true,
  noUncheckedIndexedAccess: true,
  verbatimModuleSyntax: true,
  skipLibCheck: true,
  noEmit: true,
}

/** The files stand where `execute` puts them, so that ids agree. */
function typedProject(main, { options = {}, library = '@tanstack/react-query', ...more } = {}) {
  return project({
    'app/main.tsx': main,
    'app/api.ts': api,
    'package.json': { type: 'module', 'query-autokey': options },
    'tsconfig.json': { compilerOptions },
    'node_modules/query-autokey': { link: root },
    [`node_modules/${library}`]: { link: realpathSync(join(root, 'node_modules', library)) },
    ...more,
  })
}

function typeErrorsIn({ folder }) {
  const { stdout, stderr } = spawnSync(process.execPath, [resolveBuilt('typescript/bin/tsc')], {
    cwd: folder,
    encoding: 'utf8',
  })
  return stdout + stderr
}

function runWithoutPlugin(code) {
  const exports = {}
  const importFrom = (name) =>
    name === './api' ? runWithoutPlugin(api) : jest.requireActual(resolveBuilt(name))
  new Function('require', 'exports', toCommonJs(code, 'main.ts'))(importFrom, exports)
  return exports
}

function keysOf({ casts, narrowed, unassigned, privateField, spreads, completed, tuple, cache }) {
  const user = { id: 1, name: 'Io' }
  return [
    casts(user, 'name', user, user),
    narrowed({ kind: 'circle', radius: 2 }, user, 3, user),
    narrowed({ kind: 'square', side: 4 }, 'text', 'last'),
    unassigned(true),
    privateField(),
    spreads({ queryKey: ['given'] }, { maxPages: 2 }),
    completed(1, 2),
    tuple(1, 2),
    cache(new QueryClient(), 1),
  ].map((list) => list.map(({ queryKey }) => queryKey))
}

test('the sample type-checks before it is ejected', () => {
  expect(typeErrorsIn(typedProject(queries, { 'env.d.ts': "import 'query-autokey/react'" }))).toBe('')
})

test.each([
  [{}, []],
  [{ runtime: false }, [{ code: 'trailing-undefined', line: 22 }]],
])('ejected with %j, it type-checks and runs under the same keys', (options, findings) => {
  const copy = typedProject(queries, { options })
  expect(copy.json('eject', '--write')).toMatchObject({ status: 0, findings })
  expect(typeErrorsIn(copy)).toBe('')
  const compiled = execute(
    'babel',
    { 'main.tsx': queries, 'api.ts': api.replace('<T>', '<T,>') },
    { options },
  )
  expect(keysOf(runWithoutPlugin(copy.read('app/main.tsx')))).toEqual(keysOf(compiled))
  expect(copy.json('eject').changes).toEqual([])
})

test('with only @tanstack/query-core, an ejected keyOf keeps its type too', () => {
  const main = `import { QueryClient } from '@tanstack/query-core'
import { keyOf } from 'query-autokey'
import { getUser } from './api'
export const name: string | undefined = new QueryClient().getQueryData(keyOf(() => getUser(1)))?.name
`
  const copy = typedProject(main, { library: '@tanstack/query-core' })
  expect(copy.json('eject', '--write').stillImporting.runtime).toEqual([])
  expect(typeErrorsIn(copy)).toBe('')
})
