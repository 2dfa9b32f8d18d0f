// What record.ts persists and ejects: each encoding of a value, each shape of a key, and each `$` helper.
// The tests run the copy that was recorded, so an edit here shows only in the next format.
import { infiniteQueryOptions, queryOptions } from '@tanstack/react-query'
import { identify, $generated, $inherit, $key, $missing, $read, $repage, $scalar, $spread, $tag, unkeyed } from 'query-autokey'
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

const value = (input) => queryOptions({ queryKey: $generated($key(['list', input])), queryFn: () => list(input) })
const user = (id) => queryOptions({ queryKey: $generated($key(['getUser', id])), queryFn: () => getUser(id) })
const field = (id, name) => queryOptions({ queryKey: $generated($key(['getUser', id], [name], ['cd05cfc2-d35f-56b6-8ead-1470a952a732'])), queryFn: () => getUser(id).then((found) => found[name] ?? 0) })
const team = (id) => queryOptions({ queryKey: $generated($key(['loadTeam', id], [], ['b17b4540-1810-5c6f-988e-fe43e295c2b7'])), queryFn: () => loadTeam(id) })
const path = (order) => queryOptions({ queryKey: $generated($key(['list', $read(() => order?.owner?.id), 'path'])), queryFn: () => list(order?.owner.id, 'path') })
const template = (id) => queryOptions({ queryKey: $generated($key(['request', $read(() => `/orders/${$scalar(id)}`, () => ['(template "/orders/" _ "")', id])])), queryFn: () => request(`/orders/${id}`) })
const sum = (page) => queryOptions({ queryKey: $generated($key(['list', 'sum', $read(() => $scalar(page) + 1, () => ['(+ _ 1)', page])])), queryFn: () => list('sum', page + 1) })
const spread = (ids) => queryOptions({ queryKey: $generated($key(['list', 'spread', ...$spread(ids)])), queryFn: () => list('spread', ...ids) })
const receiver = (range) => queryOptions({ queryKey: $generated($key(['list', $read(() => range, void 0, 'describe')], [], ['443814e3-0dfd-55e3-b79a-d71b82239bed'])), queryFn: () => list(range.describe()) })
const service = (api, id) => queryOptions({ queryKey: $generated($key(['get', id], [$read(() => api, void 0, 'get')], ['3e4e1126-3cd6-5f70-a950-f78cd7f2ace5'])), queryFn: () => api.get(id) })
const choice = (id) => queryOptions({ queryKey: $generated(id ? $key(['getUser', id]) : ['list', 'everyone']), queryFn: id ? () => getUser(id) : () => list('everyone') })
const traced = (id, trace) => queryOptions({ queryKey: $generated($key(['getUser', id])), queryFn: () => getUser(id, unkeyed(trace)) })
const written = (id, page) => queryOptions({ queryKey: ['todos', id, ...$missing([page])], queryFn: () => list(id, page) })
const nameless = (id) => queryOptions({ queryKey: $generated(['getUser', { id }]), queryFn: () => getUser(id) })
const replaced = (id) => queryOptions({ queryKey: $generated($key(['list', 'replaced', id])), ...$inherit(user(id)), queryFn: () => list('replaced', id) })
const overridden = (id, extra) => queryOptions({ queryKey: $generated($key(['list', 'overridden', id])), queryFn: () => list('overridden', id), ...$inherit(extra, true) })

function derived(limit) {
  const isShort = (row) => row.length < limit
  return queryOptions({ queryKey: $generated($key(['list', limit], [], ['766b70da-13d1-58de-8363-8dbe0871577c'])), queryFn: () => list({ isShort, order: 'asc' }) })
}

function connected(tenant) {
  const rpc = connect(tenant)
  return queryOptions({ queryKey: $generated($key(['get', '/seats'], [tenant, $read(() => rpc, void 0, 'get')], ['f4bd2f01-e6e1-5019-9264-ee1c46c766a0'])), queryFn: () => rpc.get('/seats') })
}

const feed = (tag, start) =>
  infiniteQueryOptions({
    queryKey: $generated($key(['list', tag], [], [$tag('infinite', start)])),
    queryFn: ({ pageParam }) => list(tag, pageParam),
    initialPageParam: start,
    getNextPageParam,
  })
const cursor = (tag) =>
  infiniteQueryOptions({
    queryKey: $generated($key(['list', { tag }], [], [$tag('infinite(0.after)', null)])),
    queryFn: ({ pageParam }) => list({ tag, after: pageParam }),
    initialPageParam: null,
    getNextPageParam,
  })
const repaged = (start) => infiniteQueryOptions($repage({ ...feed('news', 0), initialPageParam: start }))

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
  importedFunction: queryOptions({ queryKey: $generated($key(['list', $read(() => byName, 'byName')])), queryFn: () => list(byName) }),
  privateFunction: queryOptions({ queryKey: $generated(['list', 'byAge', 'aea386b2-1295-57c2-a6a5-0054fda5e869']), queryFn: () => list(byAge) }),
  noName: queryOptions({ queryKey: $generated(['2891cffc-e330-5b18-a6f4-859ccac3eab2']), queryFn: async () => [await list(1), await getUser(2)] }),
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

const userKey = (id) => queryOptions({ queryKey: $key(['getUser', id]), queryFn: () => getUser(id) }).queryKey

export const lookUps = { users: ['getUser'], user: userKey(1) }
