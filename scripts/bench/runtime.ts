import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { transformSync } from '@babel/core'
import { hashKey } from '@tanstack/query-core'
import { buildSync } from 'esbuild'
import { load } from './compilers'
import { type Figure, ROOT, race, times } from './measure'

const runtime = load('query-autokey') as { $key: (front: unknown[]) => unknown[] }

const ARGUMENTS: Record<string, unknown[]> = {
  'an id': [42],
  'a filter object': [{ page: 2, sort: { field: 'title', order: 'ASC' }, tags: ['a', 'b'], isDraft: false }],
  '100 rows': [times(100, (id) => ({ id, name: `Row ${id}`, isDone: id % 2 === 0 }))],
}

export function measureKeys(): Figure[] {
  return Object.entries(ARGUMENTS).map(([name, args]) => {
    const key = runtime.$key(['list', ...args])
    if (hashKey(key) !== hashKey(['list', ...args])) throw new Error(`The key does not hold ${name}.`)
    const calls = Math.ceil(1e6 / hashKey(key).length)
    const repeat = (work: () => unknown) => (): void => {
      for (let call = 0; call < calls; call++) work()
    }
    const [ours, baseline] = race(15, [
      repeat(() => runtime.$key(['list', ...args])),
      repeat(() => hashKey(key)),
    ])
    return { measure: `building a key of ${name}, against \`hashKey\``, value: ours / baseline, target: 0.6 }
  })
}

/** Each is the body of a component with one query. Each needs other helpers. */
const QUERIES: Record<string, string> = {
  'a plain call': 'return useQuery({ queryFn: () => getUser(id) })',
  'a property': 'return useQuery({ queryFn: () => getUser(user.team.id) })',
  'a template': 'return useQuery({ queryFn: () => fetch(`/users/${id}`).then((reply) => reply.json()) })',
  'a local client': 'const http = connect(id); return useQuery({ queryFn: () => getUser(http) })',
  'a template given to a method of a prop':
    'return useQuery({ queryFn: () => user.api.get(`/users/${id}`) })',
  'a completed key': "return useQuery({ queryKey: ['user'], queryFn: () => getUser(user.id) })",
}

/** What the runtime adds to a production bundle: the helpers that the compiled query imports, and no more. */
function kilobytesOf(body: string): number {
  const source = `import { useQuery } from '@tanstack/react-query'
    import { connect, getUser } from './api'
    export function useUser(id, user) { ${body} }`
  const compiled = transformSync(source, {
    filename: join(ROOT, 'user.js'),
    envName: 'production',
    configFile: false,
    babelrc: false,
    plugins: [[load('query-autokey/babel'), { diagnostics: { 'key-completed': 'off' } }]],
  })
  const [, names] = /import \{(.+)\} from "query-autokey"/.exec(compiled?.code ?? '') ?? []
  if (!names) throw new Error(`This query imports no helper: ${body}`)
  const stdin = { contents: `import {${names}} from 'query-autokey'; use(${names})`, resolveDir: ROOT }
  const [bundle] = buildSync({ stdin, bundle: true, minify: true, format: 'esm', write: false }).outputFiles
  return gzipSync(bundle?.contents ?? '', { level: 9 }).length / 1000
}

export const measureSize = (): Figure[] =>
  Object.entries(QUERIES).map(([title, body]) => ({
    measure: `the runtime of one query in kB, minified and gzipped: ${title}`,
    value: kilobytesOf(body),
    target: 1.6,
  }))
