import { spawnSync } from 'node:child_process'
import { chmodSync, lstatSync, readFileSync, readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { COMMAND, brief, project, query, userQuery } from './support'

const QUERY = query('', "() => find('é')")
const utf16 = (text) => Buffer.from(text, 'utf16le')
const utf32 = (text) => Buffer.from(Uint32Array.from(text, (character) => character.codePointAt(0)).buffer)

test.each(['check', 'list', 'eject'])('%s reports a file that does not parse, and goes on', (command) => {
  const { json } = project({ 'a.ts': 'useQuery({\n  queryFn: () => ,\n})', 'b.ts': QUERY })
  const result = json(command)
  expect(result).toMatchObject({
    status: 1,
    findings: [{ code: 'parse-error', file: 'a.ts', line: 2, column: 18 }],
  })
  expect(result.changes?.length ?? result.queries.length ?? result.queries).toBe(1)
})

test('in a small project every file is parsed, and a classic script passes', () => {
  const { json } = project({ 'a.ts': QUERY, 'other.ts': '\nlet = =', 'vendor.js': 'with (a) b = 010' })
  expect(brief(json('check'))).toEqual(['error parse-error other.ts:2'])
})

test('in a large one, a file with no query is parsed when it is named, or when a query leads into it', () => {
  const { json } = project({
    ...Object.fromEntries(Array.from({ length: 200 }, (_, index) => [`more/${index}.ts`, ''])),
    'a.ts': userQuery('./api'),
    'api.ts': 'export const getUser = ;',
    'other.ts': '\nlet = =',
  })
  expect(brief(json('check'))).toEqual(['error parse-error api.ts:1'])
  expect(brief(json('check', 'other.ts'))).toEqual(['error parse-error other.ts:2'])
})

test('source that nests past the stack is reported, not a crash', () => {
  const { json } = project({ 'a.ts': query('', `${'['.repeat(50_000)}${']'.repeat(50_000)}`) })
  expect(brief(json('check'))).toEqual(['error parse-error a.ts:1'])
})

test.each([
  ['UTF-16LE', utf16(`\ufeff${QUERY}`)],
  ['UTF-16BE', utf16(`\ufeff${QUERY}`).swap16()],
  ['UTF-16LE', utf16(QUERY)],
  ['UTF-16BE', utf16(QUERY).swap16()],
  ['UTF-32LE', utf32(`\ufeff${QUERY}`)],
])('%s is read, and eject refuses it by name (%#)', (encoding, bytes) => {
  const { folder, json } = project({ 'a.ts': bytes })
  const findings = [{ code: 'not-utf8', reason: expect.stringContaining(encoding) }]
  expect(json('list')).toMatchObject({ status: 0, queries: [{ key: "['find', 'é']", line: 2 }], findings })
  expect(json('eject', '--write')).toMatchObject({ status: 1, changes: [], findings })
  expect(readFileSync(join(folder, 'a.ts'))).toEqual(bytes)
})

test('bytes that are not UTF-8 are never rewritten, though a real U+FFFD is kept', () => {
  const bytes = Buffer.from(QUERY, 'latin1')
  const { folder, json, read } = project({ 'a.ts': bytes, 'b.ts': `${QUERY}// \ufffd` })
  expect(json('eject', '--write')).toMatchObject({
    status: 1,
    findings: [{ code: 'not-utf8', file: 'a.ts', line: 2, column: 66 }],
  })
  expect(readFileSync(join(folder, 'a.ts'))).toEqual(bytes)
  expect(read('b.ts')).toMatch(/queryKey.*\n\/\/ \ufffd$/)
})

test('symlink loops end, and a file counts once', () => {
  const { json } = project({
    'src/a.ts': QUERY,
    'src/up': { link: '..' },
    'src/self.ts': { link: 'self.ts' },
    'src/broken.ts': { link: 'nothing' },
    'alias.ts': { link: 'src/a.ts' },
  })
  expect(json('list')).toMatchObject({ status: 0, queries: [{ file: 'src/a.ts' }] })
})

test('eject keeps a link and the mode of its file', () => {
  const { folder, run, read } = project({ 'a.ts': QUERY, 'link.ts': { link: 'a.ts' } })
  chmodSync(join(folder, 'a.ts'), 0o750)
  run('eject', '--write', 'link.ts')
  expect(read('a.ts')).toContain('queryKey')
  expect(lstatSync(join(folder, 'link.ts')).isSymbolicLink()).toBe(true)
  expect(statSync(join(folder, 'a.ts')).mode & 0o777).toBe(0o750)
})

test('a write that fails half-way leaves the file whole, and the others are still ejected', () => {
  const large = `${QUERY}// ${'x'.repeat(100_000)}\n`
  const { folder, read } = project({ 'a.ts': large, 'b.ts': QUERY })
  const script = 'ulimit -f 8; "$0" "$1" eject --write'
  const { status, stdout } = spawnSync('sh', ['-c', script, process.execPath, COMMAND], {
    cwd: folder,
    encoding: 'utf8',
  })
  expect({ status, stdout }).toEqual({
    status: 1,
    stdout: expect.stringContaining('a.ts:1:1: error: [query-autokey/unwritable-file]'),
  })
  expect(read('a.ts')).toBe(large)
  expect(read('b.ts')).toContain('queryKey')
  expect(readdirSync(folder)).toEqual(['a.ts', 'b.ts'])
})
