import { search } from './run'

jest.setTimeout(600_000)

test('on generated programs, keys agree, never collide, throw, move or hold a secret, and ignore spelling', async () => {
  const { failure, tally, unusedWords } = await search({ seed: 1, runs: 2000 })
  expect(failure).toBeUndefined()
  expect(tally.programs).toBe(2000)
  // The generator must reach both the programs that run and those that raise a diagnostic.
  expect(tally.fetches).toBeGreaterThan(20_000)
  expect(tally.warned + tally.refused).toBeGreaterThan(40)
  expect(tally.scenes).toBeGreaterThan(400)
  expect(tally.secretsSent).toBeGreaterThan(100)
  expect(unusedWords).toEqual([])
})

test.each([
  ['drops a capture', 'different data shares the key'],
  ['gives SWC other ids', 'swc and the adapter give different'],
  ['gives Babel other ids', 'babel and the adapter give different'],
  ['lets a key throw', 'a key throws where the source did not'],
  ['hashes the spelling', 'the spelling changes a key'],
  ['guesses from a name', 'the spelling changes a key'],
  ['keys the state that a function sets', 'running a query moves its key'],
  ['overlooks a secret field', 'a key holds a secret'],
  ['keeps quiet about a secret', 'a key holds a secret'],
])('the search notices a plugin that %s', async (sabotage, message) => {
  expect((await search({ seed: 1, runs: 2000, sabotage })).failure).toContain(message)
})

test.each([
  ['takes a held value for another', 'derivedLocal', 'harmless code draws a warning'],
  ['completes no written key', 'mixedLocal', 'different data shares the key'],
  ['adds to a written key', 'defaultedSpread', 'a written key gains what it must not'],
  ['keys the state that a function sets', 'writtenState', 'running a query moves its key'],
  ['keys the state that a function sets', 'guardingState', 'running a query moves its key'],
  ['digests no capture', 'secretField', 'a key holds a secret'],
  ['keeps quiet about a secret', 'secretArgument', 'a key holds a secret'],
  ['gives SWC other ids', 'innerEnum', 'swc and the adapter give different'],
  ['drops a capture', 'pageState', 'different data shares the key'],
  ['spreads a Set in the runtime', 'collection', 'compiling loosely changes a key'],
  ['keeps quiet about a hidden input', 'handedKey', 'a hazard draws no warning'],
  ['keeps quiet about a position', 'positionalRead', 'a hazard draws no warning'],
  ['keeps quiet about the server', 'serverValue', 'a hazard draws no warning'],
])('the search notices a plugin that %s, in the scene %s', async (sabotage, scene, message) => {
  expect((await search({ seed: 1, runs: 200, sabotage, scene })).failure).toContain(message)
})
