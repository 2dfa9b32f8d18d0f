import { spawnSync } from 'node:child_process'
import { brief, project, query, userQuery } from './support'

function ejected(code, name = 'a.ts') {
  const { run, read } = project({ [name]: code })
  expect(run('eject', '--write').status).toBe(0)
  return read(name)
}

const windowsFile = (...lines) =>
  ['\ufeff"use client";', '/* ünïcode */', ...lines, '\tqueryFn:   () => list( id ), // why', '})'].join(
    '\r\n',
  )
const BEFORE = windowsFile('import {list} from "./api"; // ours', 'export const use = (id) => useQuery({')
const AFTER = windowsFile(
  'import {list} from "./api"; // ours',
  'import { $key } from "query-autokey";',
  'export const use = (id) => useQuery({',
  '\tqueryKey: $key(["list", id]),',
)

test('layout, comments, quotes, line ends and a byte-order mark stay', () => {
  expect(ejected(BEFORE)).toBe(AFTER)
})

test('without --write nothing changes, and git can apply the diff', () => {
  const { folder, run, read } = project({ 'src/a b.ts': BEFORE })
  const { status, stdout, stderr } = run('eject')
  expect({ status, stderr }).toEqual({ status: 0, stderr: expect.stringContaining('1 file would change') })
  expect(read('src/a b.ts')).toBe(BEFORE)
  spawnSync('git', ['-c', 'core.autocrlf=false', 'apply'], { cwd: folder, input: stdout })
  expect(read('src/a b.ts')).toBe(AFTER)
})

test('it says which files still import the runtime, the types and the plugin', () => {
  const { run, json } = project({
    'a.ts': userQuery('./api'),
    'bare.ts': query("import { keyOf } from 'query-autokey'; keyOf(load)", 'load'),
    'client.ts': "import { identify } from 'query-autokey'",
    'env.d.ts': "import 'query-autokey/react'",
    'vite.config.ts': "import autokey from 'query-autokey/vite'",
  })
  expect(json('eject').stillImporting).toEqual({
    runtime: ['a.ts', 'client.ts'],
    types: ['env.d.ts'],
    plugin: ['vite.config.ts'],
  })
  expect(run('eject', '--write').stdout).toMatch(
    /^Changed 2 files\.\n.*still import the runtime.*\n {2}a\.ts\n {2}client\.ts\n/,
  )
})

test('a file with an error is left whole', () => {
  const code = `${query('', 'page')}useQuery({ queryFn: load })`
  const { json, read } = project({ 'a.ts': code })
  expect(json('eject', '--write')).toMatchObject({
    status: 1,
    changes: [],
    findings: [{ code: 'opaque-query-fn' }],
  })
  expect(read('a.ts')).toBe(code)
})

test.each([
  ["import { a } from './x'\n", ''],
  ["import { a, b } from './x'\n", "import { b } from './x'\n"],
  ["import { b, a } from './x'\n", "import { b } from './x'\n"],
  ["import { b /* kept */, a } from './x'\n", "import { b /* kept */ } from './x'\n"],
  ["import b, { a } from './x'\n", "import b from './x'\n"],
  ["import { a, type B } from './x'\n", "import { type B } from './x'\n"],
  ["import {\n  b, // kept\n  a,\n} from './x'\n", "import {\n  b, // kept\n} from './x'\n"],
  ["import { a } from './x'\ntype A = typeof a\n", "import { a } from './x'\ntype A = typeof a\n"],
])('once only a keyOf used `a`, %j becomes %j', (before, after) => {
  const code = `import { keyOf } from 'query-autokey'\n${before}export default { a: keyOf(a) }`
  expect(ejected(code)).toBe(`${after}export default { a: ['a'] }`)
})

test("the helpers join the file's own import of the runtime", () => {
  const code = query(
    "import { keyOf, unkeyed } from 'query-autokey'",
    '() => load(id, unkeyed(page)), meta: keyOf(load)',
  )
  expect(ejected(code)).toMatch(/^import \{ \$key, unkeyed \} from 'query-autokey'\nexport/)
})

test('a variable that only a keyOf used is pointed out', () => {
  const code = "import { keyOf } from 'query-autokey'\nconst { load } = api\nexport default keyOf(load)"
  expect(brief(project({ 'a.ts': code }).json('eject'))).toEqual(['warning left-unused a.ts:2'])
})

test('JavaScript gets no TypeScript', () => {
  const code = query('', "() => (id.kind === 'a' ? load(id.a) : null)")
  expect(ejected(code, 'a.ts')).toContain('(id as any)?.a')
  expect(ejected(code, 'a.js')).toContain('() => id?.a')
})

test('JavaScript keeps an import that only a keyOf used, for its side effects', () => {
  const rest = "import { a } from './x'\nexport default "
  const { json, read } = project({ 'a.js': `import { keyOf } from 'query-autokey'\n${rest}keyOf(a)` })
  expect(brief(json('eject', '--write'))).toEqual(['warning left-unused a.js:2'])
  expect(read('a.js')).toBe(`${rest}['a']`)
})

test('a key that starts a line does not continue the line above', () => {
  const code = "import { keyOf } from 'query-autokey'\nlog()\nkeyOf(a).map(log)\nif (b) keyOf(a).map(log)"
  expect(ejected(code)).toBe("log()\n;['a'].map(log)\nif (b) ['a'].map(log)")
})

test.each([
  ['// Licence\n', '/** Its doc. */\n'],
  ['// @ts-nocheck\n', '// eslint-disable-next-line\n'],
  ['/** @jsxImportSource preact */\n', ''],
])("a first import goes between the file's comment %j and the statement's %j", (above, below) => {
  const statement = 'export const use = (id) => useQuery({ queryFn: () => load(id) })'
  expect(ejected(above + below + statement)).toContain(
    `${above}import { $key } from 'query-autokey';\n${below}export`,
  )
})

test.each([
  'useInfiniteQuery({ ...feed(id), initialPageParam: 5 })',
  'useQuery({ queryFn: () => getUser(id.value), ...extra })',
])('outside React, a generated key keeps its mark for %s', (call) => {
  const code = `import { infiniteQueryOptions, useInfiniteQuery, useQuery } from '@tanstack/vue-query'
    const feed = (id) => infiniteQueryOptions({ queryFn: ({ pageParam }) => list(id.value, pageParam), initialPageParam: 0 })
    export const use = (id, extra) => ${call}`
  expect(ejected(code)).toContain('queryKey: $generated(')
})
