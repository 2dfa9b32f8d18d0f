import assert from 'node:assert/strict'
import { chmodSync, mkdirSync, renameSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { API, type Files, codesIn, hook, project, source } from '../project'

const KEY_OF = "import { keyOf } from 'query-autokey'\n"
const direct = (from: string) =>
  source('export const use = (id) => useQuery({ queryFn: () => getUser(id) })', from)
const shaped = (from: string) =>
  source(
    'export const use = (id) => useQuery({ queryFn: () => getUser(id).then((user) => user.name) })',
    from,
  )

const CASES: Record<string, [Files | string, ...args: string[]]> = {
  'declared-later': [
    source('function use() { useQuery({ queryFn: () => list(page) }); const page = usePage() }'),
  ],
  'opaque-query-fn': [source('const use = (load) => useQuery({ queryFn: () => load() })')],
  'key-of-unsupported': [KEY_OF + source('keyOf(() => getUser(1).then((user) => user.name))')],
  'compiled-input': [
    `import { c as _c } from 'react/compiler-runtime'\n${hook('queryFn: () => list(id)', 'const $ = _c(2)')}`,
  ],
  'unsupported-adapter': [
    {
      'package.json': '{ "query-autokey": { "runtime": false } }',
      'a.ts': hook('queryFn: () => list(id.value)').replace('react-query', 'vue-query'),
    },
  ],
  'invalid-option': [{ 'package.json': '{ "query-autokey": { "writtenKey": "keep" } }' }],
  'too-complex': [hook(`queryFn: () => list(${'['.repeat(270)}id${']'.repeat(270)})`)],
  'opaque-receiver': [source('const use = (api) => useQuery({ queryFn: () => api.seats() })')],
  'secret-in-key': [source('const use = (accessToken) => useQuery({ queryFn: () => list(accessToken) })')],
  'unstable-value': [hook('queryFn: () => list(now)', 'const now = Date.now()')],
  'hidden-input': [hook('queryFn: () => list(location.search)')],
  'key-completed': [hook("queryKey: ['all'], queryFn: () => list(id)")],
  'missing-dependency': [hook('queryKey: keys.all, queryFn: () => list(id)')],
  'name-collision': [{ 'other.ts': API, 'a.ts': direct('./api'), 'b.ts': direct('./other') }],
  'shared-name': [{ 'other.ts': API, 'a.ts': shaped('./api'), 'b.ts': shaped('./other') }],
  'possible-collision': [{ 'a.ts': direct('./api'), 'b.ts': direct('~/unknown') }],
  'split-key': [
    {
      'other.ts': "export { getUser as list } from './api'",
      'a.ts': direct('./api'),
      'b.ts':
        "import { list } from './other'\nexport const use = (id) => useQuery({ queryFn: () => list(id) })",
    },
  ],
  'unmatched-key-of': [KEY_OF + source('keyOf(list)')],
  'incomplete-lookup': [`${hook("queryKey: ['all'], queryFn: () => list(id)")}client.getQueryData(['all'])`],
  'shared-written-key': [
    { 'a.ts': hook("queryKey: ['all'], queryFn: list"), 'b.ts': hook("queryKey: ['all'], queryFn: getUser") },
  ],
  'parse-error': ['useQuery({ queryFn: ( })'],
  'not-utf8': [{ 'a.ts': Buffer.from(`\ufeff${direct('./api')}`, 'utf16le') }],
  'left-unused': [`${KEY_OF}const { load } = api\nexport default keyOf(load)`, 'eject'],
}

for (const [code, [files, ...args]] of Object.entries(CASES)) {
  const codes = codesIn(files, ...args)
  assert.ok(codes.includes(code), `${code} is not among: ${codes}`)
}

// Permissions do not stop root, but Linux's limit on the length of a path does.
const locked = project({})
const depth = process.getuid?.() === 0 ? Math.floor((4080 - locked.folder.length) / 20) : 0
const [short, long] = [join(locked.folder, 'src'), join(locked.folder, 'src'.repeat(20))]
const file = join(short, ...Array(depth).fill('a'.repeat(19)), 'a.ts')
mkdirSync(dirname(file), { recursive: true })
writeFileSync(file, direct('./api'), { mode: 0o444 })
assert.equal(locked.json('eject', '--write').findings[0].code, 'unwritable-file')

chmodSync(file, 0)
renameSync(short, long)
const { findings } = locked.json('check')
renameSync(long, short)
assert.equal(findings[0].code, 'unreadable-file')
