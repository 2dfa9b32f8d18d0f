// Runs a generated application on a real QueryClient, and notes all that it can observe.
import { join } from 'node:path'
import * as core from '@tanstack/query-core'
import { compilers, resolveBuilt, root, toCommonJs } from '../../../../test/support/compile'
import { FUNCTIONS, standInFor } from './rows'

const INPUTS = [1, 2].flatMap((id) => [1, 2].map((page) => [id, page]))

/** With no `options`, the plugin is not in the build. */
function loader(read, options, hooks) {
  const loaded = {}
  const load = (specifier) => {
    if (specifier === '@tanstack/react-query') return { ...core, ...hooks }
    const isLibrary = specifier === 'opaque'
    if (!isLibrary && !specifier.startsWith('.')) return jest.requireActual(resolveBuilt(specifier))
    if (loaded[specifier]) return loaded[specifier]
    const name = isLibrary ? 'node_modules/opaque/index.js' : `${specifier}.ts`
    const [source, filename] = [read(name), join(root, 'app', name)]
    const code = toCommonJs(
      options && !isLibrary ? compilers.babel(source, filename, options) : source,
      filename,
    )
    new Function('require', 'exports', code)(load, (loaded[specifier] = {}))
    return loaded[specifier]
  }
  return load
}

export async function observe(read, options) {
  let client
  const hooks = Object.fromEntries(
    FUNCTIONS.filter((name) => !core[name] || /^(Query|dehydrateQuery)$/.test(name)).map((name) => [
      name,
      standInFor(name, () => client),
    ]),
  )
  // Until there is a client, a hook only shows its options.
  const useQuery = (given) => (client ? hooks.useQuery(given) : given)
  const load = loader(read, options, { ...hooks, useQuery })
  const { effects } = load('./tools')
  const instancesOf = (module) =>
    Object.keys(module)
      .sort()
      .flatMap((name) => INPUTS.map((input) => ({ label: `${name}(${input})`, fn: module[name], input })))
  const queries = instancesOf(load('./queries')).map(({ label, fn, input }) => ({
    label,
    options: fn(...input),
  }))
  const seen = [`making the options does ${effects.splice(0)}`]

  const fill = () => {
    client = new core.QueryClient({ defaultOptions: { queries: { gcTime: Infinity } } })
    for (const { label, options } of queries) client.getQueryCache().build(client, options).setData(label)
  }
  // An entry goes by the last query that wrote to it, so this also says which queries share one.
  const states = () =>
    queries.map(({ label, options: { queryKey } }) => {
      const { data, isInvalidated, status } = client.getQueryState(queryKey) ?? {}
      return JSON.stringify([label, data, isInvalidated, status, client.getQueryDefaults(queryKey)])
    })

  fill()
  seen.push(
    ...states(),
    `a key holds what was kept out: ${JSON.stringify(core.dehydrate(client)).includes('kept out')}`,
  )
  for (const { label, fn, input } of instancesOf(load('./calls'))) {
    fill()
    const result = await (async () => fn(client, ...input))().catch(() => 'an error')
    while (client.isFetching() > 0) await new Promise(setImmediate)
    const size = client.getQueryCache().getAll().length
    seen.push(
      `${label} gives ${JSON.stringify(result?.queryKey ? 'options' : result)}, does ${effects.splice(0)}, records ${load('opaque').records.splice(0)} and leaves ${size}: ${states()}`,
    )
  }
  return seen
}
