import { execFileSync } from 'node:child_process'
import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { USER_API, brief, project, query, runIn, userQuery } from './support'

const QUERY = query('', '() => getUser(id)')
const filesIn = ({ queries }) => queries.map(({ file }) => file)

describe('a file that git tracks, though .gitignore matches it', () => {
  function repository() {
    const tracked = ['lib/kept.ts', 'lib/gone.ts', 'a.gen.ts', 'node_modules/a/index.js']
    const made = project({
      ...Object.fromEntries([...tracked, 'lib/untracked.ts', 'inner/b.gen.ts'].map((name) => [name, QUERY])),
      '.gitignore': 'lib\n*.gen.ts\nnode_modules',
      'inner/.gitignore': '*.gen.ts',
      'main.ts': QUERY,
    })
    for (const [folder, files] of [
      [made.folder, tracked],
      [join(made.folder, 'inner'), ['b.gen.ts']],
    ])
      for (const args of [['init'], ['add', '--force', ...files]])
        execFileSync('git', args, { cwd: folder, stdio: 'pipe' })
    rmSync(join(made.folder, 'lib/gone.ts'))
    return made
  }

  test('is read, in a nested repository too, unless it is excluded', () => {
    const { json } = repository()
    expect(filesIn(json('list'))).toEqual(['a.gen.ts', 'inner/b.gen.ts', 'lib/kept.ts', 'main.ts'])
    expect(filesIn(json('list', '--exclude', 'lib', '--exclude', '*.gen.ts'))).toEqual(['main.ts'])
  })

  test('is ejected', () => {
    const { run, read } = repository()
    run('eject', '--write')
    expect(read('lib/kept.ts')).toContain('queryKey')
    expect(read('lib/untracked.ts')).toBe(QUERY)
  })

  test('is left out where there is no git to ask', () => {
    const { stdout } = runIn(repository().folder, ['list', '--json'], { PATH: '' })
    expect(filesIn(JSON.parse(stdout))).toEqual(['main.ts'])
  })
})

describe.each([
  ['unbuilt', {}],
  ['built', { 'compiled/users/api.js': USER_API }],
])('an import into an outDir that is %s', (_, built) => {
  const files = {
    ...built,
    '.gitignore': 'compiled',
    'package.json': {
      name: 'app',
      imports: { '#users/*': { types: './compiled/users/*.d.ts', default: './compiled/users/*.js' } },
      exports: { './users': './compiled/users/api.js' },
    },
    'base.json': '{ "compilerOptions": { "outDir": "compiled", /* sources */ "rootDir": "code" } }',
    'tsconfig.json': { extends: './base.json' },
    'code/users/api.ts': USER_API,
    'code/other.ts': USER_API,
    'code/a.ts': userQuery('#users/api'),
  }

  test('leads to the same function as a relative import', () => {
    const more = {
      'code/b.ts': userQuery('./users/api'),
      'site/package.json': {},
      'site/c.ts': userQuery('app/users'),
    }
    expect(brief(project({ ...files, ...more }).json('check'))).toEqual([])
  })

  test('is told from another function of that name', () => {
    const findings = brief(project({ ...files, 'code/b.ts': userQuery('./other') }).json('check'))
    expect(findings).toEqual([expect.stringMatching(/^error name-collision /)])
  })
})
