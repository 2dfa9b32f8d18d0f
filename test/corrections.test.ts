// What a key must leave out, hold or hide, by value. The fixtures show the code that does it.
import { QueryClient, QueryObserver } from '@tanstack/react-query'
import { compilers } from './support/compile'
import { execute } from './support/execute'

const HEADER = `
import { queryOptions } from '@tanstack/react-query'
import { echo, store, toParams, useParams, useState } from './api'
`
const quiet = { diagnostics: { 'key-completed': 'off', 'self-set-state': 'off', 'secret-in-key': 'off' } }

describe.each(Object.keys(compilers))('compiled by %s', (compiler) => {
  const load = (source, api = {}) =>
    execute(
      compiler,
      { 'main.tsx': HEADER + source, './api': { echo: async (...args) => args, toParams: Array.of, ...api } },
      { options: quiet },
    )

  test.each([
    'toParams(time, { tags })',
    'tags.map((tag) => toParams(time, tag))',
    'new URLSearchParams({ time }).toString()',
  ])('an exact look-up finds a written key whose function sends %s', async (params) => {
    const { sales } = load(`export function sales(time, tags) {
      const params = ${params}
      return queryOptions({ queryKey: ['sales', time, tags], queryFn: () => echo(params) })
    }`)
    const client = new QueryClient()
    const data = await client.fetchQuery(sales('day', ['a']))
    expect(client.getQueryData(['sales', 'day', ['a']])).toBe(data)
    client.clear()
  })

  test.each(['useParams(time)', 'toParams(time, store.org)', 'store.get(time)', 'toParams(time, org)'])(
    'a written key still tells apart what %s brings from elsewhere',
    (params) => {
      const store = { org: 'a', get: () => store.org }
      const { sales } = load(
        `export function sales(time, org) {
          const params = ${params}
          return queryOptions({ queryKey: ['sales', time], queryFn: () => echo(params) })
        }`,
        { store, useParams: store.get },
      )
      const first = sales('day', 'a').queryKey
      store.org = 'b'
      expect(sales('day', 'b').queryKey).not.toEqual(first)
    },
  )

  test.each([
    [
      "queryKey: ['feed'], queryFn: async () => { const rows = await echo(seen); setSeen(rows); return rows }",
    ],
    ["queryKey: ['feed'], queryFn: () => echo(params).then((rows) => (setSeen(rows), rows))"],
    [
      `queryFn: async () => {
        const rows = await echo({ id: 1 })
        setSeen([...seen, ...rows])
        for (const row of rows) if (seen.length > 0) echo(row.id)
        return rows
      }`,
    ],
  ])('setting state starts no second fetch: %s', async (options) => {
    let state = []
    const { feed } = load(
      `export function feed() {
        const [seen, setSeen] = useState([])
        const params = toParams(seen)
        return queryOptions({ ${options} })
      }`,
      { useState: () => [state, (next) => (state = next)] },
    )
    const client = new QueryClient()
    const observer = new QueryObserver(client, feed())
    await observer.refetch()
    expect(state).not.toEqual([])
    observer.setOptions(feed())
    expect(client.getQueryCache().getAll()).toHaveLength(1)
    client.clear()
  })

  test('the compiler and the runtime take the same fields for secrets', () => {
    const stems = ['secret', 'password', 'token', 'idToken', 'apiKey', 'cookies', 'authToken', 'page']
    const names = ['', 'aws', 'valid', 'x-', 'MY_'].flatMap((lead) =>
      stems.flatMap((stem) => ['', 'AccessKey', '_value', 'Id', 's'].map((end) => lead + stem + end)),
    )
    const { inside, whole } = load(`
      export const whole = (fields) => queryOptions({ queryFn: () => echo(fields) })
      export const inside = [${names.map((name) => `(a) => queryOptions({ queryFn: async () => [toParams({ '${name}': a })] })`)}]`)
    const hides = ({ queryKey }) => !JSON.stringify(queryKey).includes('made-up')
    const byRuntime = names.filter((name) => hides(whole({ [name]: 'made-up' })))
    expect(names.filter((_, index) => hides(inside[index]('made-up')))).toEqual(byRuntime)
    expect(byRuntime).toContain('awssecretAccessKey')
    expect(byRuntime).not.toContain('secretId')
  })

  test("two Astro pages do not share what each picks by its request's parameters", () => {
    const { page } = load(`export const page = () =>
      queryOptions({ queryFn: async () => (await echo('a', 'b')).find((slug) => slug === Astro.params.slug) })`)
    const keys = ['a', 'b'].map((slug) => {
      globalThis.Astro = { params: { slug } }
      return page().queryKey
    })
    delete globalThis.Astro
    expect(keys[0]).not.toEqual(keys[1])
  })
})
