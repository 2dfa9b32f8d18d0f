import { $inspect, $key } from '../src'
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
