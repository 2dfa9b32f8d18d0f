// A sum of text and variables is compiled to one call. Users have stored the keys of its longer form.
import { $key, $read, $scalar, identify } from 'query-autokey'
import { compilers } from './support/compile'
import { execute } from './support/execute'

const cyclic = { name: 'ring' }
cyclic.self = cyclic
const VALUES = [
  ...['7', '', 'Bearer abcdefghijklmnopqrstuvwxyz', 7, -0, NaN, 7n, true, null, undefined, Symbol('id')],
  ...[{ id: 7 }, [1, undefined], new Date(0), new Set([1]), cyclic, () => 7, { id: 1, load() {} }],
  ...[new (class Client {})(), identify(() => 7, 'seven')],
  {
    toString() {
      throw new Error('A key must not run this.')
    },
  },
]
const THROWING = {
  get id() {
    throw new Error('Not yet.')
  },
}
const OWNERS = [...VALUES.map((id) => ({ id })), THROWING, undefined]

const SUMS = {
  "'/a/' + a": (a) =>
    $read(
      () => '/a/' + $scalar(a),
      () => ['(+ "/a/" _)', a],
    ),
  "a + b.id + '\"\\n'": (a, b) =>
    $read(
      () => $scalar(a) + $scalar(b?.id) + '"\n',
      () => ['(+ (+ _ _) "\\"\\n")', a, $read(() => b?.id)],
    ),
  "'' + b.id + a + '/' + a": (a, b) =>
    $read(
      () => '' + $scalar(b?.id) + $scalar(a) + '/' + $scalar(a),
      () => ['(+ (+ (+ (+ "" _) _) "/") _)', $read(() => b?.id), a, a],
    ),
}

describe.each(Object.keys(compilers))('compiled by %s', (compiler) => {
  test.each(Object.keys(SUMS))('%s has its stored key for every kind of value', (sum) => {
    const source = `import { queryOptions } from '@tanstack/react-query'
      export const keyFor = (a, b) => queryOptions({ queryFn: () => get(${sum}) }).queryKey`
    expect(compilers[compiler](source, 'main.ts', {})).toContain('$concat(')
    const { keyFor } = execute(compiler, { 'main.tsx': source })
    for (const a of VALUES)
      for (const b of OWNERS) expect(keyFor(a, b)).toEqual($key(['get', SUMS[sum](a, b)]))
  })

  test('an imported operand that is opaque still counts by its name', () => {
    const main = `import { queryOptions } from '@tanstack/react-query'
      import { base } from './config'
      export const key = queryOptions({ queryFn: () => get(base + '/a') }).queryKey`
    expect(execute(compiler, { 'main.tsx': main, 'config.ts': 'export const base = () => 1' }).key).toEqual([
      'get',
      { $$: 'inputs', value: ['(+ _ "/a")', 'base'] },
    ])
  })
})
