// Writes small applications: queries, a key factory, filters and look-ups, over so few words that they often meet.
import fc from 'fast-check'

// One word is also a function's name, so that a generated key can meet a written filter.
const WORDS = ["'todos'", "'users'", "'list'", "'getA'"]
const VALUES = ['id', 'page', '1', '{ page }', '{ id, page }', 'page + 1', '`n${id}`']

const word = fc.constantFrom(...WORDS)
const element = fc.oneof(word, fc.constantFrom(...VALUES), fc.constant('id'))
const key = fc.tuple(word, fc.array(element, { maxLength: 3 })).map(([head, rest]) => [head, ...rest])
const style = fc.constantFrom('array', 'factory', 'spread', 'constant')

const query = fc.record({
  key: fc.nat(),
  style,
  callee: fc.constantFrom('getA', 'getB', 'api.getC', 'own'),
  args: fc.constantFrom('keyed', 'keyed', 'keyed', 'reversed', 'fewer', 'more'),
  body: fc.constantFrom('direct', 'direct', 'direct', 'shaped', 'helper'),
  holder: fc.constantFrom('useQuery', 'queryOptions', 'bare'),
})

const call = fc.record({
  key: fc.nat(),
  style: fc.oneof(style, fc.constantFrom('options', 'relayed')),
  method: fc.constantFrom('invalidate', 'invalidate', 'invalidate', 'exact', 'get', 'set'),
  length: fc.integer({ min: 1, max: 4 }),
  isSwapped: fc.boolean(),
})

export const applications = fc.record({
  keys: fc.array(key, { minLength: 1, maxLength: 5 }),
  queries: fc.array(query, { minLength: 1, maxLength: 5 }),
  calls: fc.array(call, { maxLength: 5 }),
})

function functionOf({ callee, args, body }, elements) {
  const keyed = elements.filter((it) => VALUES.includes(it))
  const given = { keyed, reversed: keyed.toReversed(), fewer: keyed.slice(1), more: [...keyed, 'page'] }[args]
  const request = `${callee}(${given.join(', ')})`
  return `() => ${{ direct: request, shaped: `${request}.then((rows) => rows[0])`, helper: `unwrap(${request})` }[body]}`
}

export function filesOf({ keys, queries, calls }) {
  const members = []
  /** The statements that go first, and the expression. */
  const write = (elements, style, args = 'id, page') => {
    const factory = (part) =>
      `keys.k${members.push(`k${members.length}: (id, page) => [${part.join(', ')}]`) - 1}(${args})`
    if (style === 'factory') return ['', factory(elements)]
    if (style === 'spread')
      return ['', `[${[`...${factory(elements.slice(0, 1))}`, ...elements.slice(1)].join(', ')}]`]
    return style === 'constant'
      ? [`const key = [${elements.join(', ')}]; `, 'key']
      : ['', `[${elements.join(', ')}]`]
  }

  const queryLines = queries.map((query, index) => {
    const elements = keys[query.key % keys.length]
    const [first, queryKey] = write(elements, query.style)
    const options = `{ queryKey: ${queryKey}, queryFn: ${functionOf(query, elements)} }`
    const result = query.holder === 'bare' ? options : `${query.holder}(${options})`
    return `export function q${index}(id, page) { ${first}return ${result} }`
  })
  const callLines = calls.map(({ key, style, method, length, isSwapped }, index) => {
    const args = isSwapped ? 'page, id' : 'id, page'
    const elements = keys[key % keys.length].slice(0, method === 'invalidate' ? length : undefined)
    const [first, queryKey] =
      style === 'options' ? ['', `q${key % queries.length}(${args}).queryKey`] : write(elements, style, args)
    const code = {
      invalidate:
        style === 'relayed'
          ? `refresh(client, ${queryKey})`
          : `client.invalidateQueries({ queryKey: ${queryKey} })`,
      exact: `client.invalidateQueries({ queryKey: ${queryKey}, exact: true })`,
      get: `client.getQueryData(${queryKey})`,
      set: `client.setQueryData(${queryKey}, 'set')`,
    }[method]
    return `export function c${index}(client, id, page) { ${first}return ${code} }`
  })
  const isRelayed = callLines.some((line) => line.includes('refresh('))

  return {
    'api.ts': [
      ...['getA', 'getB'].map((name) => `export const ${name} = async (...args) => args`),
      'export const api = { getC: async (...args) => args }',
      'export const unwrap = async (request) => await request',
    ].join('\n'),
    'keys.ts': `export const keys = {\n${members.join(',\n')}\n}`,
    'queries.ts': [
      "import { queryOptions, useQuery } from '@tanstack/react-query'",
      "import { api, getA, getB, unwrap } from './api'",
      "import { keys } from './keys'",
      'const own = async (...args) => args',
      ...queryLines,
    ].join('\n'),
    'calls.ts': [
      "import { keys } from './keys'",
      `import { ${queries.map((_, index) => `q${index}`).join(', ')} } from './queries'`,
      ...(isRelayed ? ['const refresh = (client, queryKey) => client.invalidateQueries({ queryKey })'] : []),
      ...callLines,
    ].join('\n'),
  }
}
