// A use of each row of the API table, by its role. What needs a framework to run has a stand-in.
import api from '../../../rules/api.json'

const isList = (row) => row.isList ?? row.target?.isList
const optionsFor = (row) => (isList(row) ? '{ queries: [#] }' : '#')
const isSecond = (row) => (row.at ?? row.target?.optionsIndex) === 1

function useOfFunction(name, row) {
  if (['query', 'prefetch', 'options'].includes(row.role))
    return `${name}(${isSecond(row) ? 'client, ' : ''}${optionsFor(row)})`
  if (row.role === 'filter') return `${name}({ queryKey: $ })`
  if (row.role === 'client') return `${name}().getQueryData($)`
  return row.role === 'opaque' ? `${name}(#.queryKey)` : `${name}(client)`
}

const useOfCallback = (name, { at, isKey }) =>
  `useQuery({ ...#, ${name}: (${['', 'a, ', 'a, b, '][at]}given) => record(given${isKey ? '' : '.queryKey'}) })`

const useOfCacheCallback = (name, { at }) =>
  `new QueryClient({ queryCache: new QueryCache({ ${name}: (...given) => record(given[${at}].queryKey) }) }).fetchQuery({ ...#, ${name === 'onError' ? 'persister: () => Promise.reject(1)' : ''} })`

export const FUNCTIONS = Object.keys(api.functions)

export const ROWS = {
  ...Object.fromEntries(Object.entries(api.functions).map(([name, row]) => [name, useOfFunction(name, row)])),
  ...Object.fromEntries(
    Object.entries(api.methods).map(([name, { role }]) => [
      name,
      role === 'cache' ? `@${name}().getAll().length` : `@${name}(#)`,
    ]),
  ),
  ...Object.fromEntries(
    Object.keys(api.cacheMethods).map((name) => [
      name,
      `client.getQueryCache().${name}(client.getQueryCache().find({ queryKey: $ }))`,
    ]),
  ),
  ...Object.fromEntries(
    Object.entries(api.callbacks).map(([name, row]) => [
      name,
      row.of === 'cache' ? useOfCacheCallback(name, row) : useOfCallback(name, row),
    ]),
  ),
}

/** Calls each option that the table knows with this query. */
function callOptions(options, query) {
  for (const [name, { at, isKey }] of Object.entries(api.callbacks))
    options[name]?.(...Array(at), isKey ? query.queryKey : query)
}

export function standInFor(name, clientOf) {
  const row = api.functions[name]
  const read = (options) => {
    callOptions(options, options)
    return clientOf().getQueryData(options.queryKey)
  }
  return (...args) => {
    const given = args[Number(isSecond(row))]
    if (row.role === 'options') return given
    if (row.role === 'client') return clientOf()
    if (row.role === 'filter') return clientOf().getQueriesData(given).length
    if (row.role === 'opaque') return JSON.stringify(given)
    return row.role === 'other' ? undefined : isList(row) ? given.queries.map(read) : read(given)
  }
}
