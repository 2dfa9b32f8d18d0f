import { $inspect, $key, $missing, identify } from '../src'
import { swap } from '../src/development/recent'

let warn
beforeEach(() => void (warn = jest.spyOn(console, 'warn').mockImplementation(() => {})))
afterEach(() => jest.restoreAllMocks())

test('what the reports remember is bounded, and the longest unused goes first', () => {
  const recent = new Map()
  for (let index = 0; index < 5000; index++) {
    swap(recent, `key ${index}`, index)
    swap(recent, 'in use', index)
  }
  expect(recent.size).toBe(500)
  expect([recent.has('key 0'), recent.has('key 4999'), recent.has('in use')]).toEqual([false, true, true])
})

test('a store or an argument that throws breaks no key', () => {
  const { proxy, revoke } = Proxy.revocable({}, {})
  revoke()
  const unreadable = () => JSON.parse('{')
  const report = $inspect(
    'a.ts#1',
    ['', 'proxy'],
    [['store.read', unreadable]],
    [['list', 'api', unreadable]],
  )
  expect($key(['list', proxy], [], [], report)).toEqual(['list', { $$: 'opaque' }])
  expect(warn).not.toHaveBeenCalled()
})

test.each([
  ['a.ts#2', 100, 1],
  ['a.ts#3', 1000, 0],
])('at %s, a time that moves every %i ms draws %i reports', async (site, interval, count) => {
  const clock = jest.spyOn(Date, 'now')
  for (let tick = 0; tick < 60; tick++) {
    clock.mockReturnValue(1.7e12 + tick * interval)
    await $key(['list', Date.now()], [], [], $inspect(site, ['', 'now']))
  }
  expect(warn).toHaveBeenCalledTimes(count)
})

describe('a key over 10 kB', () => {
  const text = (length) => 'a'.repeat(length)
  const build = (site, labels, values) => $key(['list', ...values], [], [], $inspect(site, ['', ...labels]))

  test('is reported once for each site, by its largest element and not its value', () => {
    for (const site of ['big.ts#1', 'big.ts#1', 'big.ts#2'])
      build(site, ['title', 'body', 'page'], [text(4000), text(7000), 1])
    expect(warn.mock.calls.flat()).toEqual([
      expect.stringMatching(/big.ts#1 is over 10 kB \(12 kB\).* `body`/),
      expect.stringMatching(/big.ts#2 is over 10 kB/),
    ])
    expect(String(warn.mock.calls)).not.toContain('aaa')
  })

  test('is reported where it completes a written key', () => {
    const nodes = Array.from({ length: 7 }, (_, id) => ({ id }))
    for (const node of nodes) node.links = nodes.filter((other) => other !== node)
    $missing([1, nodes[0]], $inspect('big.ts#3', ['page', 'graph.root']))
    expect(warn.mock.calls.flat()).toEqual([expect.stringContaining('`graph.root`')])
  })

  test('counts bytes, and the values of a spread together', () => {
    build('big.ts#4', ['title', '...ids'], [text(100), ...Array(2000).fill('語')])
    expect(warn.mock.calls.flat()).toEqual([expect.stringMatching(/13 kB.* `...ids`/)])
  })

  test('is not reported for what the key does not hold', () => {
    build('big.ts#5', ['body'], [text(9900)])
    build('big.ts#6', ['login', 'file'], [{ password: text(20_000) }, identify({ body: text(20_000) }, 1)])
    expect(warn).not.toHaveBeenCalled()
  })
})
