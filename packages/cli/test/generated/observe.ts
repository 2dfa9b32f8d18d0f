// Runs a generated application on a real QueryClient, and notes which entries each call reaches.
import { join } from 'node:path'
import { QueryClient } from '@tanstack/query-core'
import { compilers, resolveBuilt, root, toCommonJs } from '../../../../test/support/compile'

const INPUTS = [1, 2].flatMap((id) => [1, 2].map((page) => [id, page]))
const HOOKS = { useQuery: (options) => options, queryOptions: (options) => options }

/** With no `options`, the plugin is not in the build. */
function loader(read, options) {
  const loaded = {}
  const load = (specifier) => {
    if (specifier === '@tanstack/react-query') return HOOKS
    if (!specifier.startsWith('.')) return jest.requireActual(resolveBuilt(specifier))
    if (loaded[specifier]) return loaded[specifier]
    const [source, filename] = [read(`${specifier}.ts`), join(root, 'app', `${specifier}.ts`)]
    const code = toCommonJs(options ? compilers.babel(source, filename, options) : source, filename)
    new Function('require', 'exports', code)(load, (loaded[specifier] = {}))
    return loaded[specifier]
  }
  return load
}

export function observe(read, options) {
  const load = loader(read, options)
  const instancesOf = (module) =>
    Object.keys(module)
      .sort()
      .flatMap((name) => INPUTS.map((input) => ({ label: `${name}(${input})`, fn: module[name], input })))
  const queries = instancesOf(load('./queries')).map(({ label, fn, input }) => ({
    label,
    key: fn(...input).queryKey,
  }))
  const filled = () => {
    const client = new QueryClient({ defaultOptions: { queries: { gcTime: Infinity } } })
    for (const { label, key } of queries) client.setQueryData(key, label)
    return client
  }

  // An entry goes by the last query that wrote to it, so this says which queries share one.
  const start = filled()
  const entries = queries.map(({ label, key }) => `${label} reads ${start.getQueryData(key)}`)
  const calls = instancesOf(load('./calls')).map(({ label, fn, input }) => {
    const client = filled()
    const result = fn(client, ...input)
    const reached = queries.filter(
      ({ key }) => client.getQueryState(key).isInvalidated || client.getQueryData(key) === 'set',
    )
    return `${label} gives ${typeof result === 'string' ? result : 'nothing'}, and reaches ${reached.map((it) => it.label)}`
  })
  return [...entries, ...calls]
}
