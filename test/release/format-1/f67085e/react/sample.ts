// What record.ts persists and ejects: each encoding of a value, each shape of a key, and each `$` helper.
// The tests run the copy that was recorded, so an edit here shows only in the next format.
import { infiniteQueryOptions, queryOptions } from '@tanstack/react-query'
import { identify, keyOf, unkeyed } from 'query-autokey'
import { byName, connect, getUser, list, request } from './api'

class Range {
  from = 1
  to = 9
  describe() {
    return `${this.from}-${this.to}`
  }
}

class Connection {
  #isOpen = true
  get() {
    return request(this.#isOpen)
  }
}

const cycle = { name: 'root', children: [] }
cycle.children.push({ parent: cycle })
const form = new FormData()
form.append('name', 'Ada')
const getNextPageParam = () => undefined
const loadTeam = (id) => request(`/teams/${id}`)
const byAge = (a, b) => a.age - b.age

const value = (input) => queryOptions({ queryFn: () => list(input) })
const user = (id) => queryOptions({ queryFn: () => getUser(id) })
const field = (id, name) => queryOptions({ queryFn: () => getUser(id).then((found) => found[name] ?? 0) })
const team = (id) => queryOptions({ queryFn: () => loadTeam(id) })
const path = (order) => queryOptions({ queryFn: () => list(order?.owner.id, 'path') })
const template = (id) => queryOptions({ queryFn: () => request(`/orders/${id}`) })
const sum = (page) => queryOptions({ queryFn: () => list('sum', page + 1) })
const spread = (ids) => queryOptions({ queryFn: () => list('spread', ...ids) })
const receiver = (range) => queryOptions({ queryFn: () => list(range.describe()) })
const service = (api, id) => queryOptions({ queryFn: () => api.get(id) })
const choice = (id) => queryOptions({ queryFn: id ? () => getUser(id) : () => list('everyone') })
const traced = (id, trace) => queryOptions({ queryFn: () => getUser(id, unkeyed(trace)) })
const written = (id, page) => queryOptions({ queryKey: ['todos', id], queryFn: () => list(id, page) })
const nameless = (id) => queryOptions({ queryKey: [{ id }], queryFn: () => getUser(id) })
const replaced = (id) => queryOptions({ ...user(id), queryFn: () => list('replaced', id) })
const overridden = (id, extra) => queryOptions({ queryFn: () => list('overridden', id), ...extra })

function derived(limit) {
  const isShort = (row) => row.length < limit
  return queryOptions({ queryFn: () => list({ isShort, order: 'asc' }) })
}

function connected(tenant) {
  const rpc = connect(tenant)
  return queryOptions({ queryFn: () => rpc.get('/seats') })
}

const feed = (tag, start) =>
  infiniteQueryOptions({
    queryFn: ({ pageParam }) => list(tag, pageParam),
    initialPageParam: start,
    getNextPageParam,
  })
const cursor = (tag) =>
  infiniteQueryOptions({
    queryFn: ({ pageParam }) => list({ tag, after: pageParam }),
    initialPageParam: null,
    getNextPageParam,
  })
const repaged = (start) => infiniteQueryOptions({ ...feed('news', 0), initialPageParam: start })

export const queries = {
  plain: value({ text: 'größe 🦉', list: [1, null, true], nested: { zero: -0, left: undefined } }),
  noArgument: value(undefined),
  hole: value([undefined, 1]),
  numbers: value([NaN, Infinity, -Infinity]),
  bigint: value(2n ** 70n),
  symbol: value(Symbol('all')),
  date: value(new Date(Date.UTC(2024, 1, 29, 12))),
  invalidDate: value(new Date(NaN)),
  set: value(new Set([2, 1])),
  map: value(new Map([[{ id: 1 }, new Set([1n])]])),
  typedArray: value(new Uint8Array([1, 2])),
  url: value(new URL('https://example.com/a?b=1')),
  searchParams: value(new URLSearchParams('b=1&a=2')),
  formData: value(form),
  file: value(new File(['abc'], 'a.txt', { type: 'text/plain', lastModified: 5 })),
  regExp: value(/a+/gi),
  toJson: value({ toJSON: () => 'custom' }),
  instance: value(new Range()),
  bare: value(Object.assign(Object.create(null), { id: 1 })),
  cycle: value(cycle),
  reserved: value(JSON.parse('{ "$$": "Date", "$$$": 1, "__proto__": 2 }')),
  identity: value(identify(new Connection(), 'eu')),
  opaque: value([new Connection(), () => {}]),
  opaqueField: value({ page: 2, onDone() {} }),
  importedFunction: queryOptions({ queryFn: () => list(byName) }),
  privateFunction: queryOptions({ queryFn: () => list(byAge) }),
  noName: queryOptions({ queryFn: async () => [await list(1), await getUser(2)] }),
  user: user(1),
  field: field(1, 'response'),
  team: team(1),
  path: path({ owner: { id: 7 } }),
  brokenPath: path(undefined),
  template: template(7),
  templateOfObject: template([7, 8]),
  sum: sum(1),
  sumOfObject: sum(new Date(0)),
  spread: spread([1, 2]),
  spreadOfText: spread('ab'),
  receiver: receiver(new Range()),
  service: service(new Connection(), 1),
  identifiedService: service(identify(new Connection(), 'us'), 1),
  chosen: choice(2),
  notChosen: choice(0),
  traced: traced(3, 'trace'),
  written: written(1, 2),
  writtenWithOpaque: written(1, () => {}),
  nameless: nameless(4),
  replaced: replaced(1),
  notOverridden: overridden(1, { retry: 0 }),
  overridden: overridden(1, { queryKey: ['mine'] }),
  derived: derived(3),
  connected: connected('acme'),
  feed: feed('news', 0),
  feedFromDate: feed('news', new Date(0)),
  cursor: cursor('news'),
  repaged: repaged(5),
}

const userKey = (id) => keyOf(() => getUser(id))

export const lookUps = { users: keyOf(getUser), user: userKey(1) }
