import assert from 'node:assert/strict'
import { createRequire } from 'node:module'
import { API, hook, project } from '../project'

const { run, json, read } = project({
  'api.ts': API,
  'a.ts': hook('queryFn: () => getUser(id, page)'),
  'b.ts': hook("queryKey: ['all'], queryFn: () => list(id)"),
  'c.ts': "import { keyOf } from 'query-autokey'\nexport default keyOf(load)",
  'options.json': '{ "ignore": ["page"] }',
})
const assertHas = (actual: Record<string, unknown>, fields: Record<string, unknown>) =>
  assert.deepEqual(actual, { ...actual, ...fields })

const { version } = createRequire(import.meta.url)('query-autokey/package.json')
for (const flag of ['--version', '-v']) assert.equal(run(flag).stdout.trim(), version)
for (const flag of ['--help', '-h']) assert.match(run(flag).stdout, /eject/)

const [listed] = JSON.parse(run('list', 'a.ts', '--config', 'options.json', '--json').stdout).queries
assertHas(listed, {
  file: 'a.ts',
  line: 3,
  column: 55,
  name: 'getUser',
  kind: 'generated',
  key: "['getUser', id]",
})

const checked = json('check', '--exclude', 'c.ts')
assertHas(checked, { files: 3, queries: 2, errors: 0, warnings: 1 })
const [finding] = checked.findings
assertHas(finding, { file: 'b.ts', line: 3, code: 'key-completed', level: 'warning', related: [] })
assert.deepEqual(
  [typeof finding.column, typeof finding.reason, typeof finding.fix],
  ['number', 'string', 'string'],
)

assert.equal(run('check', '--max-warnings', '1').status, 1)
assert.equal(
  run('check', '--max-warnings=1', '--allow', 'unmatched-key-of', '--allow', 'left-unused').status,
  0,
)
assert.equal(run('check', '--no-such-flag').status, 2)
assert.equal(typeof json('check', 'nowhere').error, 'string')

const planned = json('eject', 'a.ts')
assertHas(planned, { written: false, stillImporting: { runtime: ['a.ts'], types: [], plugin: [] } })
assert.equal(planned.changes[0].file, 'a.ts')
assert.match(planned.changes[0].diff, /^\+.*queryKey/m)
assert.equal(json('eject', 'a.ts', '--write').written, true)
assert.match(read('a.ts'), /queryKey: .*\['getUser', id, page\]/)
