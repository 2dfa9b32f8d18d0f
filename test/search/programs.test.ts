import { search } from './run'

test('on generated programs, keys agree, never collide, never throw and ignore spelling', async () => {
  const { failure, programs, fetches, warned, refused } = await search({ seed: 1, runs: 1000 })
  expect(failure).toBeUndefined()
  expect(programs).toBe(1000)
  // The generator must reach both the programs that run and those that raise a diagnostic.
  expect(fetches).toBeGreaterThan(10_000)
  expect(warned + refused).toBeGreaterThan(20)
}, 600_000)

test.each([
  ['drops a capture', 'different data shares the key'],
  ['gives SWC other ids', 'the plugins give different'],
  ['lets a key throw', 'a key throws where the source did not'],
  ['hashes the spelling', 'the spelling changes a key'],
])(
  'the search notices a plugin that %s',
  async (sabotage, message) => {
    expect((await search({ seed: 1, runs: 1000, sabotage })).failure).toContain(message)
  },
  600_000,
)
