// The modules that a generated program imports. Its fetchers record their requests.
import { createRequire } from 'node:module'
import { skipToken } from '@tanstack/query-core'
import { resolveBuilt } from '../support/compile'
import { SECRETS } from './inputs'

const builtRuntime = createRequire(__filename)(resolveBuilt('query-autokey'))

/** What a client would send. Nothing in the client itself shows it. */
const insides = new WeakMap()

/** Text that is equal for what a key may treat as equal: `undefined` fields, field order, `-0`, an instance's class. */
export function canonical(value) {
  if (insides.has(value)) return `client ${canonical(insides.get(value))}`
  if (Array.isArray(value)) return `[${value.map(canonical)}]`
  if (value instanceof URLSearchParams) return `?${value}`
  if (value instanceof Set || value instanceof Map) return `items ${canonical([...value])}`
  if (typeof value === 'string') return JSON.stringify(value)
  if (typeof value !== 'object' || !value) return `${typeof value} ${value}`
  const fields = Object.entries(value).filter(([, field]) => field !== undefined)
  return `{${fields.map(([name, field]) => `${JSON.stringify(name)}:${canonical(field)}`).sort()}}`
}

const identity = (value) => value

function apiModule(fetcher) {
  return {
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
  }
}

/** A client is a function, as axios's is; an object of functions, as openapi-fetch's; or an instance, as Firestore's. */
function clientsModule(fetcher) {
  const client = (shell, ...inside) => {
    insides.set(shell, inside)
    return Object.assign(shell, {
      read: (...args) => fetcher(canonical(shell))(...args),
      tune: (tuning) => void inside.push(tuning),
      where: (condition) => client({}, 'where', shell, condition),
    })
  }
  return {
    open: (base) => client(() => undefined, 'function', base),
    openMethods: (base) => client({}, 'object', base),
    openAll: (base) => ({ db: client({}, 'all', base) }),
    narrow: (outer, condition) => client(() => undefined, 'narrow', outer, condition),
    Connection: class {
      constructor(base) {
        client(this, 'instance', base)
      }
    },
  }
}

/** `mount` starts a component afresh, with what its hooks give. `rewind` comes before each render. */
export function makeWorld(runtime = builtRuntime) {
  const requests = []
  const fetcher =
    (name) =>
    async (...args) => {
      const request =
        name + canonical(args.slice(0, args.findLastIndex((argument) => argument !== undefined) + 1))
      requests.push(request)
      return { x: request }
    }
  const clients = clientsModule(fetcher)
  const sharedClient = clients.open('shared')
  // One proxy for the program's life, changed in place, as valtio's is.
  const store = new Proxy({ y: {} }, {})
  let [states, cursor, outside] = [[], 0, {}]

  function useState(initial) {
    const state = (states[cursor++] ??= { value: typeof initial === 'function' ? initial() : initial })
    return [state.value, (next) => void (state.value = typeof next === 'function' ? next(state.value) : next)]
  }

  const useEcho = (given) => ({ x: [given, outside.value] })
  const env = new Proxy(
    {},
    { get: (_, name) => (/KEY|TOKEN|SECRET/.test(name) ? SECRETS[0] : process.env[name]) },
  )
  const globals = { Astro: {}, location: {}, process: { env } }

  const modules = {
    'query-autokey': runtime,
    react: { useCallback: identity, useMemo: (make) => make(), useRef: (current) => ({ current }), useState },
    '@tanstack/react-query': {
      useQuery: identity,
      useInfiniteQuery: identity,
      queryOptions: identity,
      skipToken,
    },
    './api': apiModule(fetcher),
    './clients': clients,
    './settings': { env, readSetting: () => [outside.value] },
    './hooks': {
      hooks: { useEcho },
      useEcho,
      useKeys: () => ({ token: outside.secret, authHeader: outside.secret }),
      useApi: () => sharedClient,
      useFilters: () => ({ toParams: () => ({ x: outside.value }) }),
      useJwt: () => `eyJhbGciOiJIUzI1NiJ9.eyJzdWIiOiIxIn0.${outside.secret}`,
      useSession: () => ({ user: { name: outside.value }, access_token: outside.secret }),
      useStore: () => store,
      useToken: () => outside.secret,
      useValue: () => outside.value,
    },
  }
  return {
    modules,
    globals,
    requests,
    mount(given) {
      ;[states, outside] = [[], given]
      store.x = store.y.x = globals.location.search = given.value
      const id = given.value
      Object.assign(globals.Astro, {
        params: { slug: id },
        props: { id },
        url: { pathname: id },
        locals: { user: { id } },
      })
    },
    rewind: () => void (cursor = 0),
  }
}
