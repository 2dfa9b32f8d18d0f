/** @jest-environment ./test/app/support/environment.mjs */
import * as library from '@tanstack/react-query'
import axios from 'axios'
import createClient from 'openapi-fetch'
import { plugins } from './support/build'
import { inline } from './support/inline'
import { open } from './support/page'
import { startServer } from './support/server'

const server = startServer()
const modules = {
  axios: { __esModule: true, default: axios },
  'openapi-fetch': { __esModule: true, default: createClient },
  'api.ts': `
    export const first = async (http) => (await http.get('/1')).data
    export const firstOf = async ({ http }) => (await http.get('/1')).data
    export const poolOf = (http) => new (class { borrow() { return http } })()
    export const firstTyped = async (api) => (await api.GET('/{id}', { params: { path: { id: 1 } } })).data`,
}
const IMPORTS = `
  import axios from 'axios'
  import createClient from 'openapi-fetch'
  import { first, firstOf, firstTyped, poolOf } from './api'`

const AXIOS = "axios.create({ baseURL: url, adapter: 'fetch' })"
const OPENAPI = 'createClient({ baseUrl: url })'

describe.each(plugins)('compiled by %s', (plugin) => {
  test.each([
    [`const http = ${AXIOS}`, 'first(http)'],
    [`const http = ${AXIOS}`, 'firstOf({ http })'],
    [`const http = useMemo(() => ${AXIOS}, [url])`, 'first(http)'],
    [`const http = ${AXIOS}`, "http.get('/1').then((reply) => reply.data)"],
    [`const http = ${AXIOS}`, "http('/1').then((reply) => reply.data)"],
    [`const http = ${AXIOS}; const pool = poolOf(http)`, 'first(pool.borrow())'],
    [`const api = ${OPENAPI}`, 'firstTyped(api)'],
    [`const api = ${OPENAPI}`, "api.GET('/1').then((reply) => reply.data)"],
  ])('each tenant has its own entry: %s, then %s', async (client, call) => {
    const { Page } = inline(
      plugin,
      `${IMPORTS}
      export function Page({ url }) {
        ${client}
        return <Show {...useQuery({ queryFn: () => ${call} })} />
      }`,
      { modules },
    )
    const at = (table) => <Page url={`${process.env.API_URL}/${table}`} />
    const page = open(library, at('users'))
    await page.settlesOn('Ada')
    page.rerender(at('teams'))
    await page.settlesOn('Owls')
    page.rerender(at('users'))
    await page.settlesOn('Ada')
    expect(server.takeRequests()).toEqual(['/teams/1', '/users/1'])
  })

  test.each([
    ['headers', 'const headers = { Authorization: `Bearer ${value}` }', "request('/users/1', { headers })"],
    ['a literal in the call', '', "request('/users/1', { headers: { 'X-API-Key': value } })"],
    ['a template in the call', '', "request('/users/1', { headers: { Authorization: `Basic ${value}` } })"],
    [
      'a literal in a longer function',
      '',
      "request('/users/1', { headers: { Authorization: 'Basic ' + value } }).then((user) => [user])",
    ],
    [
      'a Headers object',
      'const headers = new Headers({ Authorization: value })',
      "request('/users/1', { headers })",
    ],
    [
      "axios's headers",
      'const headers = new axios.AxiosHeaders({ Authorization: value })',
      "axios.get(process.env.API_URL + '/users/1', { headers, adapter: 'fetch' }).then((reply) => reply.data)",
    ],
    [
      'an axios client',
      "const http = axios.create({ baseURL: process.env.API_URL + '/users', adapter: 'fetch', headers: { Authorization: value } })",
      'first(http)',
    ],
    [
      'an axios client whose method is called',
      "const http = axios.create({ baseURL: process.env.API_URL + '/users', adapter: 'fetch', headers: { Authorization: value } })",
      "http.get('/1').then((reply) => reply.data)",
    ],
    [
      'an openapi-fetch client',
      "const api = createClient({ baseUrl: process.env.API_URL + '/users', headers: { Authorization: value } })",
      'firstTyped(api)',
    ],
  ])('a token in %s tells users apart, and is not in the dehydrated cache', async (_, local, call) => {
    const { Page } = inline(
      plugin,
      `${IMPORTS}
      export function Page({ value }) {
        ${local}
        return <Show {...useQuery({ queryFn: () => ${call} })} />
      }`,
      { modules },
    )
    const page = open(library, <Page value="hunter2" />)
    await page.settlesOn('Ada')
    server.tables.users[0].name = 'Eve'
    page.rerender(<Page value="hunter3" />)
    await page.settlesOn('Eve')
    page.rerender(<Page value="hunter2" />)
    await page.settlesOn('Ada')
    expect(server.takeRequests()).toEqual(['/users/1', '/users/1'])
    const { queries } = library.dehydrate(page.client)
    expect(queries).toHaveLength(2)
    expect(JSON.stringify(queries)).not.toContain('hunter')
  })

  test.each(['params', 'options', 'config', 'props'])(
    'search parameters in a parameter called %s have an entry for each page',
    async (name) => {
      const { Page } = inline(
        plugin,
        `const users = (${name}) => queryOptions({ queryFn: () => request('/users?' + ${name}.toString()) })
        export const Page = ({ page }) => <Show {...useQuery(users(new URLSearchParams({ page })))} />`,
      )
      const page = open(library, <Page page="1" />)
      await page.settlesOn('Ada Bo')
      page.rerender(<Page page="2" />)
      await page.settlesOn('Cy')
      expect(server.takeRequests()).toEqual(['/users?page=1', '/users?page=2'])
    },
  )
})
