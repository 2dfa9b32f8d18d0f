import { createRequire } from 'node:module'
import { inspect } from 'node:util'
import { hashKey, skipToken } from '@tanstack/query-core'
import { resolveBuilt } from '../support/compile'

const runtime = createRequire(__filename)(resolveBuilt('query-autokey'))

class Point {
  constructor(x) {
    this.x = x
  }
  describe() {
    return `point ${this.x}`
  }
}

const VALUES = [
  1,
  2,
  0,
  'a',
  'x',
  '',
  null,
  undefined,
  true,
  7n,
  [1, 2],
  [3],
  { x: 1, y: { x: 2 } },
  { x: 1, y: { x: 3 } },
  { x: 2 },
  new Point(8),
  new Point(9),
]

/** One set of inputs, then others that differ from it in one place: that is where a missing capture shows. */
export function inputsFrom(numbers) {
  const valueAt = (index) => VALUES[numbers[index] % VALUES.length]
  const first = [0, 1, 2, 3].map(valueAt)
  return [first, ...numbers.slice(4).map((_, index) => first.with(index % 4, valueAt(index + 4)))]
}

export const INPUT_NUMBERS = 16

/** Text that is equal for what a key may treat as equal: `undefined` fields, field order, `-0`, an instance's class. */
function canonical(value) {
  if (Array.isArray(value)) return `[${value.map(canonical)}]`
  if (typeof value !== 'object' || !value) return inspect(value === 0 ? 0 : value)
  const fields = Object.entries(value).filter(([, field]) => field !== undefined)
  return `{${fields.map(([name, field]) => `${JSON.stringify(name)}:${canonical(field)}`).sort()}}`
}

/** What the user wrote is never re-encoded, so a written key's faults under JSON are not the plugin's. */
const hashOf = (key) => (key[0].startsWith('written') ? canonical(key) : hashKey(key))

const identity = (value) => value

/** Runs compiled code whose imports and exports are each on one line. */
function load(code, requests) {
  const fetcher =
    (name) =>
    async (...args) => {
      const request =
        name + canonical(args.slice(0, args.findLastIndex((argument) => argument !== undefined) + 1))
      requests.push(request)
      return { x: request }
    }
  const modules = {
    'query-autokey': runtime,
    react: { useCallback: identity, useMemo: (make) => make(), useRef: (current) => ({ current }) },
    '@tanstack/react-query': {
      useQuery: identity,
      useInfiniteQuery: identity,
      queryOptions: identity,
      skipToken,
    },
    './api': {
      get: fetcher('get'),
      list: fetcher('list'),
      api: { find: fetcher('find') },
      apply: (fn, value) => fetcher('apply')(fn(value)),
      connect(tenant) {
        const settings = { tenant }
        return {
          settings,
          tune: (tuning) => Object.assign(settings, { tuning }),
          read: (...args) => fetcher(`read ${canonical(settings)}`)(...args),
        }
      },
      later:
        (...args) =>
        () =>
          fetcher('later')(...args),
      wrap: (value) => ({ y: value }),
    },
  }
  const body = code
    .replace(/^import (.*) from (.*?);?$/gm, 'const $1 = modules[$2];')
    .replace(/^export /gm, '')
  return new Function('modules', `'use strict'; ${body}; return { use, setMode }`)(modules)
}

/** For each set of inputs: `undefined` if rendering threw, else each query's key and, if asked, what it did. */
export async function record(code, inputs, { fetches }) {
  const requests = []
  const { use, setMode } = load(code, requests)
  const renders = []
  for (const [mode, ...args] of inputs) {
    setMode(mode)
    let queries
    try {
      queries = use(identity, ...args)
    } catch {
      renders.push(undefined)
      continue
    }
    const runs = []
    for (const { queryKey, queryFn, ...rest } of queries) {
      runs.push({
        hash: queryKey && hashOf(queryKey),
        effect: fetches
          ? await effectOf(
              () => ('initialPageParam' in rest ? queryFn({ pageParam: rest.initialPageParam }) : queryFn()),
              requests,
            )
          : undefined,
      })
    }
    renders.push(runs)
  }
  return renders
}

/** A query that is skipped, or fails, has no data that could be wrong. */
async function effectOf(queryFn, requests) {
  requests.length = 0
  try {
    const result = canonical(await queryFn())
    return `${requests.join(' ')} -> ${result}`
  } catch {
    return undefined
  } finally {
    await new Promise(setImmediate)
  }
}
