import { USER_API, brief, findingsIn, project, query, userQuery } from './support'

const TWO_APIS = { 'shop/api.ts': USER_API, 'admin/api.ts': `\nexport function getUser() {}` }

describe('one name for two functions', () => {
  test('is an error that names both definitions', () => {
    const { run } = project({
      ...TWO_APIS,
      'a.ts': userQuery('./shop/api'),
      'b.ts': userQuery('./admin/api'),
    })
    const { status, stdout } = run('check')
    expect(status).toBe(1)
    expect(stdout).toMatch(
      /^b\.ts:2:45: error: \[query-autokey\/name-collision\] .*`getUser` means 2 different/,
    )
    expect(stdout).toContain('  shop/api.ts:1:14: one `getUser` is defined here\n  a.ts:2:45: and used here')
    expect(stdout).toContain('  admin/api.ts:2:17: another `getUser` is defined here')
  })

  const shaped = (source) =>
    query(`import { getUser } from '${source}'`, '() => getUser(id).then((u) => u.name)')
  test.each([
    [
      'an error when one key has no id',
      userQuery('./shop/api'),
      shaped('./admin/api'),
      'error name-collision',
    ],
    [
      'a warning when ids keep both apart',
      shaped('./shop/api'),
      shaped('./admin/api'),
      'warning shared-name',
    ],
    [
      'a warning when an import does not resolve',
      userQuery('./shop/api'),
      userQuery('~/x'),
      'warning possible-collision',
    ],
    [
      'an error when a written key gains that name',
      userQuery('./shop/api'),
      query("import { getUser } from './admin/api'", '() => getUser(id)', '[id]'),
      'error name-collision',
    ],
  ])('is %s', (_, a, b, finding) => {
    expect(findingsIn({ ...TWO_APIS, 'a.ts': a, 'b.ts': b })).toEqual([`${finding} b.ts:2`])
  })

  test('is found for default exports, fields of objects and CommonJS', () => {
    const files = (side) => ({
      [`${side}/load.ts`]: 'export default async () => 1',
      [`${side}/api.ts`]: 'export const api = { get() {} }',
      [`${side}/old.js`]: 'exports.find = function () {}',
      [`${side}/a.ts`]: query("import fetchIt from './load'", 'fetchIt'),
      [`${side}/b.ts`]: query("import { api } from './api'", '() => api.get(id)'),
      [`${side}/c.js`]: query("import { find } from './old'", 'find'),
    })
    expect(findingsIn({ ...files('x'), ...files('y') })).toEqual(
      ['a.ts', 'b.ts', 'c.js'].map((file) => `error name-collision y/${file}:2`),
    )
  })

  test('is no finding for private functions, or under written names', () => {
    const own = query('const load = () => fetch(1)', 'load')
    const written = query("import { getUser } from './admin/api'", '() => getUser(id)', "['admin', id]")
    const files = { ...TWO_APIS, 'a.ts': own, 'b.ts': own, 'c.ts': userQuery('./shop/api'), 'd.ts': written }
    expect(findingsIn(files)).toEqual([])
  })
})

describe('one function reached two ways', () => {
  const PATHS = { compilerOptions: { paths: { '@/*': ['./src/*'] } } }
  const PACKAGE = { name: '@shop/api', exports: { '.': './api.ts' } }
  test.each([
    [
      'nested barrels',
      './all',
      {
        'all/index.ts': "export * from './none'\nexport * from '../more'",
        'all/none.ts': "export * from '.'",
        'more.ts': "export * from './src/api'",
      },
    ],
    ['a re-export', './again', { 'again.ts': "export { getUser } from './src/api'" }],
    [
      'an import that is exported',
      './again',
      { 'again.ts': "import { getUser as x } from './src/api'\nexport { x as getUser }" },
    ],
    [
      'a constant',
      './again',
      { 'again.ts': "import * as api from './src/api'\nexport const { getUser } = api" },
    ],
    ['CommonJS', './again', { 'again.js': "module.exports = { ...require('./src/api') }" }],
    ['a .js specifier', './src/api.js', {}],
    ['tsconfig paths', '@/api', { 'tsconfig.json': PATHS }],
    ['jsconfig paths', '@/api', { 'jsconfig.json': PATHS }],
    [
      'a referenced tsconfig',
      '@/api',
      {
        'tsconfig.json': { files: [], references: [{ path: './tsconfig.app.json' }] },
        'tsconfig.app.json': PATHS,
      },
    ],
    [
      'a linked workspace package',
      '@shop/api',
      { 'src/package.json': PACKAGE, 'node_modules/@shop/api': { link: '../../src' } },
    ],
    ['a workspace package that is not linked', '@shop/api', { 'src/package.json': PACKAGE }],
  ])('through %s is no finding', (_, source, files) => {
    const both = { 'src/api.ts': USER_API, 'a.ts': userQuery('./src/api'), 'b.ts': userQuery(source) }
    expect(findingsIn({ ...both, ...files })).toEqual([])
  })

  test("through a package's build and its source is no finding", () => {
    const files = {
      'api/package.json': { name: 'api', main: 'dist/index.js' },
      'api/dist/index.js': USER_API,
      'api/src/index.ts': USER_API,
      'api/src/a.ts': userQuery('.'),
      'node_modules/api': { link: '../api' },
      'b.ts': userQuery('api'),
    }
    expect(findingsIn(files)).toEqual([])
  })

  test('through a workspace package outside the given paths is no finding', () => {
    const files = {
      'package.json': { workspaces: ['*'] },
      'api/package.json': PACKAGE,
      'api/api.ts': USER_API,
      'web/a.ts': userQuery('../api/api'),
      'web/b.ts': userQuery('@shop/api'),
    }
    expect(findingsIn(files, 'web')).toEqual([])
  })

  test('through a ring of re-exports ends', () => {
    const ring = { 'x.ts': "export { getUser } from './y'", 'y.ts': "export { getUser } from './x'" }
    expect(project({ ...ring, 'a.ts': userQuery('./x') }).run('check').status).toBe(0)
  })
})

describe('one function with two keys', () => {
  test.each([
    [
      'a namespace',
      query("import * as api from './shop/api'", '() => api.getUser(id)'),
      '`getUser` and `api.getUser`',
    ],
    [
      'a second exported name',
      query("import { load } from './again'", '() => load(id)'),
      '`getUser` and `load`',
    ],
  ])('is a warning when it comes from %s', (_, b, names) => {
    const again = "export { getUser as load } from './shop/api'"
    const result = project({
      ...TWO_APIS,
      'again.ts': again,
      'a.ts': userQuery('./shop/api'),
      'b.ts': b,
    }).json('check')
    expect(brief(result)).toEqual(['warning split-key b.ts:2'])
    expect(result).toMatchObject({ status: 0, findings: [{ reason: expect.stringContaining(names) }] })
  })

  test('is a warning when a file uses two functions of its name', () => {
    const b = `${userQuery('./shop/api')}import { getUser as other } from './admin/api'\nuseQuery({ queryFn: other })`
    expect(findingsIn({ ...TWO_APIS, 'a.ts': userQuery('./shop/api'), 'b.ts': b })).toEqual([
      'warning split-key b.ts:2',
      'warning shared-name b.ts:4',
    ])
  })
})

describe('two module-level arguments of one name', () => {
  const passing = (side, call = 'all(order)') =>
    query(`import { all, other } from './all'; import { order } from './${side}'`, `() => ${call}`)
  const files = (value, call?) => ({
    'all.ts': 'export function all() {}\nexport function other() {}',
    'x.ts': `export const order = ${value}`,
    'y.ts': `export const order = ${value}`,
    'a.ts': passing('x'),
    'b.ts': passing('y', call),
  })

  test.each([
    ['an error when they are functions', files('() => 1'), ['error name-collision b.ts:2']],
    ['a warning when they are instances', files('new Order()'), ['warning possible-collision b.ts:2']],
    ['no finding when they are data', files("{ by: 'age' }"), []],
    ['no finding in the keys of different functions', files('() => 1', 'other(order)'), []],
  ])('are %s', (_, given, findings) => expect(findingsIn(given)).toEqual(findings))
})
