// Writes small applications: queries, a key factory and uses of the cache, over so few words that they often meet.
import fc from 'fast-check'
import { FILTERS, HELPERS, KEY_ROUTES, LOCAL_HELPERS, LOOKUPS, METHOD_ROUTES, OTHERS } from './operations'
import { FUNCTIONS, ROWS } from './rows'

// One word is also a function's name, so that a generated key can meet a written filter.
const WORDS = ["'todos'", "'users'", "'list'", "'getA'"]
const VALUES = ['id', 'page', '1', '{ page }', '{ id, page }', 'page + 1', '`n${id}`', 'page > 1']

export const OPERATIONS = { ...ROWS, ...FILTERS, ...LOOKUPS, ...OTHERS }

const mostly = (usual, ...others) =>
  fc.oneof({ arbitrary: fc.constant(usual), weight: 7 }, { arbitrary: fc.constantFrom(...others), weight: 2 })
const word = fc.constantFrom(...WORDS)
const element = fc.oneof(word, fc.constantFrom(...VALUES), fc.constant('id'))
const key = fc.tuple(word, fc.array(element, { maxLength: 3 })).map(([head, rest]) => [head, ...rest])
const STYLES = ['array', 'factory', 'spread', 'constant']

const query = fc.record({
  style: mostly('array', ...STYLES, 'logged'),
  callee: fc.constantFrom('getA', 'getB', 'api.getC', 'own', 'shop.getD'),
  args: mostly('keyed', 'reversed', 'reversed', 'fewer', 'more', 'imported', 'context', 'lossy'),
  body: mostly('direct', 'shaped', 'helper'),
  holder: fc.constantFrom('useQuery', 'queryOptions', 'queryOptions', 'bare'),
  key: fc.option(fc.nat(), { freq: 5, nil: undefined }).map((n) => (n % 4 === 0 ? n : undefined)),
})

const callOf = (operation) =>
  fc.record({
    operation,
    key: fc.nat(),
    style: mostly('array', ...STYLES, 'options', 'options', 'logged'),
    keyRoute: mostly('direct', ...Object.keys(KEY_ROUTES)),
    methodRoute: mostly('direct', ...Object.keys(METHOD_ROUTES)),
    length: fc.integer({ min: 1, max: 4 }),
    isSwapped: fc.boolean(),
  })

const anyCall = callOf(
  fc.oneof(
    fc.constant('invalidateQueries'),
    fc.constantFrom('invalidateQueries', 'getQueryData', 'setQueryData'),
    fc.constantFrom(...Object.keys(OPERATIONS)),
  ),
)

export const applications = fc.record({
  isTyped: fc.boolean(),
  // Otherwise so many keys meet that few can go.
  hasOwnHeads: fc.boolean(),
  keys: fc.array(key, { minLength: 2, maxLength: 5 }),
  queries: fc.array(query, { minLength: 1, maxLength: 4 }),
  calls: fc.array(anyCall, { minLength: 1, maxLength: 3 }),
})

function functionOf({ callee, args = 'keyed', body = 'direct' }, elements) {
  const keyed = elements.filter((it) => VALUES.includes(it))
  const given = {
    keyed,
    reversed: keyed.toReversed(),
    fewer: keyed.slice(1),
    more: [...keyed, 'page'],
    imported: [...keyed, 'env.MAPS'],
    context: [...keyed, 'context.queryKey[0]'],
    lossy: keyed.map((it) => (it === 'id' ? 'id > 5' : it)),
  }[args]
  const request = `${callee}(${given.join(', ')})`
  const result = {
    direct: request,
    shaped: `${request}.then((rows) => rows[0])`,
    helper: `unwrap(${request})`,
  }
  return `(${args === 'context' ? 'context' : ''}) => ${result[body]}`
}

export function filesOf({ keys, queries, calls, isTyped, hasOwnHeads }) {
  const parameters = isTyped ? 'id: number, page: number' : 'id, page'
  const members = []
  /** The statements that go first, and the expression. */
  const write = (elements, style = 'array', args = 'id, page') => {
    const factory = (body) =>
      `keys.k${members.push(`k${members.length}: (id, page) => ${body}`) - 1}(${args})`
    const array = `[${elements.join(', ')}]`
    if (style === 'factory') return ['', factory(array)]
    if (style === 'logged') return ['', factory(`{ effects.push('made'); return ${array} }`)]
    if (style === 'spread')
      return ['', `[${[`...${factory(`[${elements[0]}]`)}`, ...elements.slice(1)].join(', ')}]`]
    return style === 'constant' ? [`const key = ${array}\n  `, 'key'] : ['', array]
  }
  const keyOf = (index) => {
    const key = keys[(queries[index].key ?? index) % keys.length]
    return hasOwnHeads ? key.with(0, WORDS[index]) : key
  }
  const SHOP = 'const shop = useShop()\n  '
  const hasShop = queries.some(({ callee }) => callee.startsWith('shop'))

  const queryLines = queries.map((query, index) => {
    const [first, queryKey] = write(keyOf(index), query.style)
    const options = `{ queryKey: ${queryKey}, queryFn: ${functionOf(query, keyOf(index))} }`
    const result = query.holder === 'bare' ? options : `${query.holder}(${options})`
    return `export function q${index}(${parameters}) {\n  ${query.callee.startsWith('shop') ? SHOP : ''}${first}return ${result}\n}`
  })
  const callLines = calls.map((call, index) => {
    const { operation, key, style, keyRoute = 'direct', methodRoute = 'direct', length, isSwapped } = call
    const args = isSwapped ? 'page, id' : 'id, page'
    // What `useQuery` returns has no key.
    const target = key % queries.length
    const hasOptions = queries[target].holder !== 'useQuery'
    const options = hasOptions ? `q${target}(${args})` : "({ queryKey: ['none'], queryFn: () => null })"
    const elements = keyOf(target).slice(
      0,
      operation in FILTERS || /Fetching$/.test(operation) ? length : undefined,
    )
    const [first, queryKey] = style === 'options' ? ['', `${options}.queryKey`] : write(elements, style, args)
    const template = OPERATIONS[operation]
      .replace(/@(\w+)\(/g, (_, name) => METHOD_ROUTES[methodRoute](name))
      .replaceAll('#', options)
    const use = (code) => template.replaceAll('$', () => code)
    const code = !template.includes('$') ? template : KEY_ROUTES[keyRoute](use, queryKey)
    return `export function c${index}(client: QueryClient, ${parameters}) {\n  ${hasShop ? SHOP : ''}${first}return ${code}\n}`
  })
  const helpers = Object.keys(LOCAL_HELPERS).filter((name) => callLines.join().includes(name))

  return {
    ...HELPERS,
    'package.json': '{ "dependencies": { "opaque": "1" } }',
    'helpers.ts': [
      HELPERS['helpers.ts'],
      ...helpers.map((it) => `export const ${it} = ${LOCAL_HELPERS[it]}`),
    ].join('\n'),
    'api.ts': [
      "import { effects } from './tools'",
      'export const send = async (...args) => (effects.push(JSON.stringify(args)), [args])',
      ...['getA', 'getB'].map((name) => `export const ${name} = (...args) => send('${name}', ...args)`),
      "export const api = { getC: (...args) => send('getC', ...args) }",
      "export const useShop = () => ({ getD: (...args) => send('getD', ...args) })",
      'export const unwrap = async (request) => await request',
      "export const env = { MAPS: 'kept out' }",
    ].join('\n'),
    'keys.ts': `import { effects } from './tools'\nexport const keys = {\n${members.join(',\n')}\n}`,
    'queries.ts': [
      "import { queryOptions, useQuery } from '@tanstack/react-query'",
      "import { api, env, getA, getB, send, unwrap, useShop } from './api'",
      "import { keys } from './keys'",
      "const own = (...args) => send('own', ...args)",
      ...queryLines,
    ].join('\n'),
    'calls.ts': [
      `import { MutationObserver, ${FUNCTIONS.join(', ')} } from '@tanstack/react-query'`,
      "import { copy, describe, describeOptions, grouped, logOut, record, touch } from 'opaque'",
      "import { useShop } from './api'",
      "import { keys } from './keys'",
      `import { ${queries.map((_, index) => `q${index}`).join(', ')} } from './queries'`,
      `import { ${['effects', 'same', ...helpers].join(', ')} } from './tools'`,
      ...callLines,
    ].join('\n'),
  }
}
