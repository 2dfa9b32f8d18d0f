import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import manifest from '../../../package.json'
import { Progress } from '../../project/src/files/progress'
import { COMMAND, brief, project, query, runIn, userQuery } from './support'

const QUERY = userQuery('./api')
const WARNED = query('', '() => list(id, page)', "['todos', id]")
const filesIn = ({ queries }) => queries.map(({ file }) => file)

test('--help has examples, and --version is that of the package', () => {
  const { run } = project({})
  expect(run('check', '--help')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/Examples:\n {2}query-autokey list/),
  })
  expect(run('--version')).toMatchObject({ status: 0, stdout: `${manifest.version}\n` })
})

test.each([
  [[], 'Name a command'],
  [['chek'], 'Did you mean `check`?'],
  [['check', '--jsn'], 'Did you mean `--json`?'],
  [['check', '--write'], '--write belongs to eject'],
  [['check', '--max-warnings', 'few'], 'a whole number'],
  [['check', '--max-warnings', '-1'], 'a whole number'],
  [['check', '--config'], '--config needs a value'],
  [['check', '--config', 'none.json'], 'none.json cannot be read'],
  [['check', '--config', 'wrong.json'], 'Did you mean `targets`?'],
  [['check', '--allow', 'split-keys'], 'Did you mean `split-key`?'],
  [['check', 'wrong.json'], 'is not a source file'],
])('%j is wrong use', (args, message) => {
  const { run } = project({ 'a.ts': QUERY, 'wrong.json': { target: [] } })
  expect(run(...args)).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(message) })
})

test('no matching file is an error that says where the command looked', () => {
  const { folder, run, json } = project({ 'docs/a.md': '' })
  for (const [args, where] of [
    [[], folder],
    [['docs'], join(folder, 'docs')],
    [['src'], join(folder, 'src')],
    [['**/*.tsx'], `${folder} for \`**/*.tsx\``],
  ])
    expect(run('check', ...args)).toMatchObject({ status: 2, stderr: expect.stringContaining(where) })
  expect(json('list')).toEqual({ status: 2, error: expect.stringContaining(folder) })
})

test('warnings pass until there are more than --max-warnings', () => {
  const { run } = project({ 'a.ts': WARNED })
  expect(run('check').status).toBe(0)
  expect(run('check', '--max-warnings', '1').status).toBe(0)
  expect(run('check', '--max-warnings=0')).toMatchObject({
    status: 1,
    stderr: '1 warning, and --max-warnings allows 0.\n',
  })
})

test("--allow hides one of the command's warnings", () => {
  const { json } = project({ 'a.ts': "import { keyOf } from 'query-autokey'\nkeyOf(load)" })
  expect(json('check').warnings).toBe(1)
  expect(json('check', '--allow', 'unmatched-key-of').warnings).toBe(0)
})

describe('the files that are read', () => {
  const names = [
    'dist/a.js',
    'node_modules/x/a.js',
    'src/[id]/a.tsx',
    'src/a.gen.ts',
    'src/a.test.ts',
    'src/kept.gen.ts',
    'src/old/a.ts',
  ]
  const { folder, json } = project({
    ...Object.fromEntries(names.map((name) => [name, QUERY])),
    '.git/HEAD': '',
    '.gitignore': 'dist/\r\n*.gen.ts\r\n',
    'src/.gitignore': '/old\n!kept.gen.ts',
  })

  test('leave out node_modules and what any .gitignore names', () => {
    expect(filesIn(json('list'))).toEqual(['src/[id]/a.tsx', 'src/a.test.ts', 'src/kept.gen.ts'])
  })

  test('honour a .gitignore above the working directory', () => {
    const { stdout } = runIn(join(folder, 'src'), ['list', '--json'])
    expect(filesIn(JSON.parse(stdout))).toEqual(['[id]/a.tsx', 'a.test.ts', 'kept.gen.ts'])
  })

  test('can be named as files, folders and globs, even when they are ignored', () => {
    const paths = ['dist', 'src/[id]', 'src/a.gen.ts', '**/*.test.ts', './src/a.gen.ts']
    expect(filesIn(json('list', ...paths))).toEqual([
      'dist/a.js',
      'src/[id]/a.tsx',
      'src/a.gen.ts',
      'src/a.test.ts',
    ])
  })

  test('leave out what --exclude names', () => {
    expect(filesIn(json('list', '--exclude', '*.test.ts', '--exclude', './src/kept.*'))).toEqual([
      'src/[id]/a.tsx',
    ])
  })
})

test('options come from package.json, and --config replaces them', () => {
  const { json } = project({
    'a.ts': WARNED,
    'package.json': { 'query-autokey': { writtenKeys: 'keep' } },
    'strict.json': { diagnostics: { 'key-completed': 'error' } },
  })
  expect(brief(json('check'))).toEqual(['warning missing-dependency a.ts:2'])
  expect(brief(json('check', '--config', 'strict.json'))).toEqual(['error key-completed a.ts:2'])
})

test('with `root` in package.json, ids are the same from any folder', () => {
  const { folder } = project({
    'src/a.ts': query('', 'async () => [id]'),
    'package.json': { 'query-autokey': { root: '.' } },
  })
  const [fromTop, fromInside] = [folder, join(folder, 'src')].map(
    (cwd) => JSON.parse(runIn(cwd, ['list', '--json']).stdout).queries[0].key,
  )
  expect(fromInside).toBe(fromTop)
})

test('colour is for terminals only', () => {
  const { folder } = project({ 'a.ts': WARNED, 'terminal.cjs': 'process.stdout.isTTY = true' })
  const onTerminal = { NODE_OPTIONS: '--require ./terminal.cjs', TERM: 'xterm', NO_COLOR: '' }
  expect(runIn(folder, ['check'], onTerminal).stdout).toContain('\x1b[33mwarning')
  expect(runIn(folder, ['check'], { ...onTerminal, NO_COLOR: '1' }).stdout).not.toContain('\x1b')
  expect(runIn(folder, ['check'], { CI: 'true' }).stdout).not.toContain('\x1b')
})

test.each([
  [true, 600, ['\r\x1b[KReading file 2 of 3', '\r\x1b[K']],
  [false, 600, []],
  [false, 11_000, ['Reading file 2 of 3\n']],
])('progress, with isTTY %s after %i ms, is %j', (isTTY, elapsed, expected) => {
  const written = []
  let time = 0
  const progress = new Progress(3, { isTTY, write: (text) => written.push(text) > 0 }, () => time)
  for (time of [0, elapsed, elapsed]) progress.step()
  progress.end()
  expect(written).toEqual(expected)
})

test('a pipe that closes early is no failure', () => {
  const { folder } = project({ 'a.ts': 'useQuery({ queryFn: load })\n'.repeat(3000) })
  const script = '"$0" "$1" list | head -n 1'
  const { stdout, stderr } = spawnSync('sh', ['-c', script, process.execPath, COMMAND], {
    cwd: folder,
    encoding: 'utf8',
  })
  expect({ stdout, stderr }).toEqual({ stdout: 'load\n', stderr: '' })
})
