import { join } from 'node:path'
import { relativePath } from '../packages/core/src'
import { compilers, root } from './support/compile'

const SOURCE = `
import { getUser } from './api'
const BASE = '/users'
const load = (id) => fetch(BASE + id)
export const unrelated = () => 1
export function useUser(id, field) {
  const pick = (user) => user[field]
  return useQuery({ queryFn: async () => { const user = await getUser(id, \`a
b\`); return [pick(user), await load(id)] } })
}`
const PINNED = '3b52caf3-32eb-501d-8e95-2193bbcc23fc'

describe.each(Object.keys(compilers))('with %s, an id', (compiler) => {
  const idOf = (code, filename = 'src/user.ts', options = {}) =>
    /[\da-f-]{36}/.exec(compilers[compiler](code, filename, options))[0]

  test.each([
    ['as written', SOURCE],
    ['with CRLF', SOURCE.replaceAll('\n', '\r\n')],
    ['with a byte-order mark', `\ufeff${SOURCE}`],
    ['with a shebang and a directive', `#!/usr/bin/env node\n'use client'${SOURCE}`],
    ['with local variables renamed', SOURCE.replace(/\b(id|user|field|pick)\b/g, '$1ß')],
    [
      'with an import alias',
      SOURCE.replace('{ getUser }', '{ getUser as read }').replace('getUser(', 'read('),
    ],
    [
      'with types',
      SOURCE.replace('(user) =>', '<T,>(user: T): unknown =>').replace('load(id)]', 'load(id! as number)]'),
    ],
    [
      'reformatted',
      SOURCE.replace('user[field]', '{ return (user[field]); /* why */ }').replace("'/users'", '"/users"'),
    ],
    ['with edits elsewhere', `const first = 1\n${SOURCE.replace('() => 1', '() => 2')}`],
    ['beside a decorated class', `${SOURCE}\n@sealed class Other { @field size = 1 }`],
  ])('is the same %s', (_, code) => {
    expect(idOf(code)).toBe(PINNED)
  })

  test.each([
    ['an absolute path', join(root, 'src/user.ts'), {}],
    ['another checkout', '/some where/else/src/user.ts', { root: '/some where/else/' }],
    ['a Windows path', 'C:\\Users\\app\\src\\user.ts', { root: 'c:\\Users\\app' }],
    ['a Windows root in another letter case', 'C:\\Users\\Zoë\\src\\user.ts', { root: 'c:/users/ZOË' }],
    ['a relative root', 'apps/web/src/user.ts', { root: './apps/web' }],
  ])('is the same for %s', (_, filename, options) => {
    expect(idOf(SOURCE, filename, options)).toBe(PINNED)
  })

  test('changes with the file, the logic, a helper, a private function, its constant and an import', () => {
    const edits = [
      ['await load', 'load'],
      ['user[field]', 'user[field].a'],
      ['BASE + id', 'id + BASE'],
      ['/users', '/people'],
      ['./api', './v2'],
    ]
    const ids = [
      PINNED,
      idOf(SOURCE, 'src/other.ts'),
      idOf(SOURCE, '/App/src/user.ts', { root: '/app' }),
      ...edits.map(([from, to]) => idOf(SOURCE.replace(from, to))),
    ]
    expect(new Set(ids).size).toBe(ids.length)
  })
})

// Off Windows, Babel takes such a path for a relative one, so its half is the function that it calls.
test('a Windows share matches its root in another letter case', () => {
  const [filename, share] = ['\\\\nas\\App\\src\\user.ts', '\\\\NAS\\app']
  expect(relativePath(filename, share, '')).toBe('src/user.ts')
  expect(compilers.swc(SOURCE, filename, { root: share })).toContain(PINNED)
})
