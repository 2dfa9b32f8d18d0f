import { runInNewContext } from 'node:vm'
import { hashKey, partialMatchKey } from '@tanstack/query-core'
import { $key, $made, $missing, $read, $receiver, identify, keyOf, unkeyed } from '../src'

const keyFor = (value) => $key(['name', value, 'end'])
const encoded = (value) => keyFor(value)[1]
const OPAQUE = { $$: 'opaque' }

function cyclic(name) {
  const node = { name, children: [] }
  node.children.push({ parent: node })
  return node
}

function formData(value) {
  const data = new FormData()
  data.append('field', value)
  return data
}

class Range {
  constructor(from) {
    this.from = from
  }
}

const makeValues = () => [
  ...[undefined, null, NaN, Infinity, -Infinity, 0, 7, '7', 7n, true, 'true', Symbol('a')],
  ...[
    [],
    [undefined],
    [null],
    {},
    { a: null },
    { a: NaN },
    JSON.parse('{"__proto__":1}'),
    JSON.parse('{"__proto__":2}'),
    { $__proto__: 1 },
  ],
  ...[new Date(0), new Date(1), new Date(NaN), new Date(0).toJSON(), /a/, /a/g],
  ...[
    new Set(),
    new Set([1]),
    new Set([1, 2]),
    new Set(['1']),
    new Map(),
    new Map([[1, 2]]),
    new Map([[1, 3]]),
  ],
  ...[
    new URL('https://a.test'),
    new URL('https://b.test'),
    new URLSearchParams('a=1'),
    new URLSearchParams('a=2'),
  ],
  ...[
    formData('a'),
    formData('b'),
    new File(['a'], 'a', { lastModified: 1 }),
    new File(['a'], 'b', { lastModified: 1 }),
  ],
  ...[new Uint8Array([1]), new Int8Array([1]), new BigInt64Array([1n]), new Uint8Array([2])],
  ...[
    { toJSON: () => 1 },
    { toJSON: () => 2 },
    cyclic('a'),
    cyclic('b'),
    new Range(1),
    new Range(2),
    () => 1,
  ],
]

test('different values have different hashes, also from data that is shaped like their encoding', () => {
  const values = makeValues()
  const lookalikes = values.map(encoded).filter((value) => JSON.stringify(value).includes('"$$":'))
  const hashes = [...values, ...lookalikes].map((value) => hashKey(keyFor(value)))
  expect(hashes.filter((hash, index) => hashes.indexOf(hash) !== index)).toEqual([])
})

test('equal values have equal keys', () => {
  expect(makeValues().map(keyFor)).toEqual(makeValues().map(keyFor))
})

test('every key survives JSON', () => {
  const keys = [...makeValues(), -0, [-0], { a: undefined }, Object.create(null), Array(2)].map(keyFor)
  expect(JSON.parse(JSON.stringify(keys))).toEqual(keys)
  expect(Object.keys(encoded({ a: undefined }))).toEqual([])
})

test('a key holds a copy of plain data, so that it stays when its object changes', () => {
  const filter = { list: [1, 'a', { $gt: null }] }
  const keys = [encoded(filter), encoded(new Proxy(filter, {})), $missing([filter])[0]]
  filter.list[2].$gt = 1
  filter.list.push('b')
  filter.page = 2
  for (const key of keys) expect(key).toStrictEqual({ list: [1, 'a', { $gt: null }] })
})

test('the encodings are the stored ones', () => {
  expect([1n, NaN, undefined, new Date(0), new Set(['a']), { $$: 1 }, cyclic('a')].map(encoded)).toEqual([
    { $$: 'bigint', value: '1' },
    { $$: 'number', value: 'NaN' },
    { $$: 'undefined' },
    { $$: 'Date', value: '1970-01-01T00:00:00.000Z' },
    { $$: 'Set(1)', value: ['a'] },
    { $$$: 1 },
    { name: 'a', children: [{ parent: { $$: 'cycle', value: 3 } }] },
  ])
})

test('values from another realm count like our own', () => {
  const source = '({ a: [new Date(0), new Set([1]), /x/] })'
  expect(hashKey(keyFor(runInNewContext(source)))).toBe(
    hashKey(keyFor({ a: [new Date(0), new Set([1]), /x/] })),
  )
})

test('a filter for one Date or Set matches no other', () => {
  expect(partialMatchKey(keyFor(new Date(1)), keyFor(new Date(0)))).toBe(false)
  expect(partialMatchKey(keyFor(new Set([1, 2])), keyFor(new Set([1])))).toBe(false)
})

test('a plain object keeps its data and loses its functions', () => {
  expect(encoded({ page: 1, onDone() {} })).toEqual({ page: 1 })
})

test.each([
  ['a function', () => 1],
  [
    'an instance that holds a function, however deep',
    new Range({ secret: 'hunter2', options: [{ fetch() {} }] }),
  ],
  ['an instance that holds a cycle', new Range(cyclic('hunter2'))],
  ['a proxy that answers to any name', new Proxy({}, { get: () => () => 'a request' })],
  ['an instance with no visible field', new AbortController()],
  [
    'a DOM node',
    new (class extends Range {
      cloneNode() {}
    })('hunter2'),
  ],
  [
    'an object whose getter throws',
    Object.defineProperty({}, 'a', { enumerable: true, get: () => JSON.parse('{') }),
  ],
])('%s is opaque, and what follows it is still read', (_, value) => {
  expect(encoded([value, { after: [1] }])).toEqual([OPAQUE, { after: [1] }])
})

test('identify returns its value and gives it an identity at any depth', () => {
  const client = new Range(() => 1)
  expect(identify(client, 'a')).toBe(client)
  expect(encoded({ client })).toEqual({ client: { $$: 'identity', value: 'a' } })
})

test('only trailing undefined arguments are dropped', () => {
  expect($key(['name', undefined, 1, undefined], [undefined], ['id'])).toEqual([
    'name',
    { $$: 'undefined' },
    1,
    { $$: 'undefined' },
    'id',
  ])
})

test('a written key gains no opaque value', () => {
  expect($missing([() => 1, { get() {} }, new AbortController(), {}, 0, null, undefined])).toEqual([
    {},
    0,
    null,
  ])
})

test('a written key leaves out what is too large, where a generated key throws', () => {
  const huge = new Uint8Array(3e8)
  const deep = Array.from({ length: 600 }).reduce((inner) => ({ inner }), {})
  expect($missing([huge, 1, deep, $read(() => huge, 'huge'), undefined])).toEqual([1])
  expect(() => keyFor($read(() => huge, 'huge'))).toThrow('key too large')
})

test('an object whose callback is called stays out of the key, whether or not it has one', () => {
  const captures = (value, method) => $key([], [$receiver(() => value, method)])
  expect(captures({ title: 'a', onDone() {} }, 'onDone')).toEqual([])
  expect(captures({ title: 'a' }, 'onDone')).toEqual([])
  expect(captures({ title: 'a' }, 'only')).toEqual([{ title: 'a' }])
})

describe('a local that a call made', () => {
  const client = () => 1
  const made = (value, shape, ...inputs) => encoded($made(value, shape, () => inputs))
  const STAND_IN = { $$: 'inputs', value: [{ $$: 'digest', value: expect.any(String) }] }

  test.each([1, 'a', undefined, { page: 1 }, new Range(1), identify(() => 1, 'eu')])(
    'speaks for itself where it can: %p',
    (value) => expect($made(value, 'shape', () => ['acme'])).toBe(value),
  )

  test('counts by its shape and its inputs where it is opaque, and shows neither', () => {
    const keys = [made(client, 'a', 'acme'), made(client, 'a', 'zenith'), made(client, 'b', 'acme')]
    expect(keys).toEqual([STAND_IN, STAND_IN, STAND_IN])
    expect(new Set(keys.map((key) => hashKey([key]))).size).toBe(3)
    expect(made(() => 2, 'a', 'acme')).toEqual(keys[0])
    expect(made(client, 'a', [1], 2)).not.toEqual(made(client, 'a', [1, 2]))
  })

  test('keeps its data beside the stand-in where it loses a function', () => {
    expect(made({ page: 1, client }, 'a', 'acme')).toEqual({ $$: 'partial', value: [STAND_IN, { page: 1 }] })
  })

  test('never throws, and still counts the inputs that it can', () => {
    const huge = new Uint8Array(1e6 + 1)
    expect(made(client, 'a', huge, 'acme')).not.toEqual(made(client, 'a', huge, 'zenith'))
    expect($made(huge, 'a')).toBe(huge)
    expect(encoded($made(client, 'a'))).toEqual(STAND_IN)
    expect(encoded($made(client, 'a', () => JSON.parse('{')))).toEqual(STAND_IN)
  })
})

test('unkeyed returns its value, and an uncompiled keyOf says how to set the plugin up', () => {
  expect(unkeyed('token')).toBe('token')
  expect(() => keyOf(() => 1)).toThrow('query-autokey/babel')
})
