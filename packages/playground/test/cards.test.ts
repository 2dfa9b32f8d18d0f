// Each card is read as code, and compared with the key that the compiled source puts in a real cache.
import * as runtime from '@query-autokey/runtime'
import { QueryClient } from '@tanstack/query-core'
import { toCommonJs } from '../../../test/support/compile'
import { compile } from '../src/compile'
import { textOf } from '../src/keys'

const VALUES = { a: 'a-value-of-more-than-twenty-characters', b: 7 }

function keysOf(body, options) {
  const source = `
    import { queryOptions, useQuery } from '@tanstack/react-query'
    import { keyOf, under } from 'query-autokey'
    import { all, get, useApi } from './api'
    export function use(a, b) { ${body} }`
  const { keys, output } = compile({
    source,
    file: 'a.ts',
    options: JSON.stringify(options),
    isDevelopment: false,
  })
  const client = new QueryClient()
  const modules = {
    'query-autokey': runtime,
    './api': { all: () => 0, get: () => 1, useApi: () => ({ items: { list: () => 2 } }) },
    '@tanstack/react-query': {
      queryOptions: (given) => given,
      useQuery: (given) => client.getQueryCache().build(client, { ...given, gcTime: Infinity }),
    },
  }
  const exported = {}
  new Function('require', 'exports', toCommonJs(output, 'a.ts'))((name) => modules[name], exported)
  exported.use(...Object.values(VALUES))

  const digest = (text) => runtime.$key([runtime.$secret(text)])[0]
  const card = textOf(keys.at(-1))
  const shown = new Function('digest', ...Object.keys(VALUES), `return ${card || '[]'}`)(
    digest,
    ...Object.values(VALUES),
  )
  return { shown, cached: client.getQueryCache().getAll()[0].queryKey }
}

const BODIES = [
  "const base = { queryKey: ['base', b] }; useQuery({ ...base, queryFn: () => get(a) })",
  "const base = { queryKey: ['base'] }; useQuery({ queryKey: ['own', a], queryFn: () => get(a), ...base })",
  "const base = queryOptions({ queryKey: ['base'], queryFn: () => all(b) }); useQuery({ ...base, queryFn: get })",
  'const base = queryOptions({ queryFn: () => all(b) }); useQuery({ ...base, queryFn: () => get(a) })',
  'const base = queryOptions({ queryFn: () => all(b) }); useQuery({ queryFn: () => get(a), ...base })',
  "const base = queryOptions({ queryFn: all }); useQuery({ queryKey: ['own'], ...base, queryFn: get })",
  'const base = { queryKey: [] }; useQuery({ ...base, queryFn: () => get(a) })',
  "useQuery({ queryFn: () => get({ headers: { Authorization: `Bearer ${a}`, Accept: 'json' } }) })",
  "useQuery({ queryFn: () => get({ credentials: 'include', apiKey: 'abc', secret: [a, 1], token: a }) })",
  "useQuery({ queryFn: () => get('Bearer ' + a, `/users/${a}`) })",
  'useQuery({ queryFn: () => get(new Headers({ Authorization: a })).then((rows) => rows[b]) })',
  'useQuery({ queryKey: under({ secret: a }), queryFn: () => get(b) })',
  "useQuery({ queryKey: ['x', { secret: a }], queryFn: () => get(a, b) })",
  'useQuery({ queryKey: [a], queryFn: () => get(a) })',
  'useQuery({ queryKey: keyOf(get) })',
]

const WITH_CLIENTS = [
  'const api = useApi(); useQuery({ queryFn: () => api.items.list(a) })',
  'const api = useApi(b, { apiKey: a }); useQuery({ queryFn: () => api.items.list(a) })',
  'const api = useApi(); useQuery({ queryFn: () => get({ api }, a) })',
  'const api = useApi(b); useQuery({ queryFn: () => get(api, a) })',
  'const api = useApi(b); useQuery({ queryKey: keyOf(api.items.list) })',
  'const api = useApi(b); useQuery({ queryFn: () => Promise.all([api.items.list(a), all()]) })',
  'const api = useApi(); useQuery({ queryFn: () => Promise.all([api.items.list(a), all()]) })',
  "const api = useApi(b); useQuery({ queryKey: ['x'], queryFn: () => api.items.list(a) })",
]

const LISTED = { clients: ['useApi'], namespace: 'shop' }

describe.each([{}, { runtime: false }, LISTED, { ...LISTED, runtime: false }])(
  'with the options %j',
  (options) => {
    test.each([...BODIES, ...(options.clients ? WITH_CLIENTS : [])])(
      'the card shows the cached key of %s',
      (body) => {
        const { shown, cached } = keysOf(body, options)
        expect(shown).toEqual(cached)
      },
    )
  },
)
