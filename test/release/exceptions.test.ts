import * as runtime from 'query-autokey'
import { root } from '../support/compile'
import { compileWithBabel } from '../support/diagnostics'
import { CORRECTIONS, exceptions } from './exceptions'
import { keysIn } from './support/evaluate'
import { fixtureJob } from './support/inputs'
import { assertUnmoved, invalidExceptions, unexplainedMoves } from './support/moves'
import { releasedKeys } from './support/released'

test('each exception names a correction, and pins of its own', () => {
  expect(invalidExceptions(releasedKeys, exceptions)).toEqual([])
})

describe('the check', () => {
  const released = { user: ['getUser', 1] }
  const moved = { user: ['getUser', '1'] }
  const exception = { correction: CORRECTIONS[0], keys: moved }

  test('fails on a moved key, and shows both keys', () => {
    expect(() => assertUnmoved(released, moved, [])).toThrow(
      'user moved.\n  released: ["getUser",1]\n  current:  "user": ["getUser","1"],',
    )
  })

  test('passes a move that an exception gives', () => {
    expect(unexplainedMoves(released, moved, [exception])).toEqual([])
  })

  test.each([
    ['a key that is gone', {}, [], 'no key'],
    ['an exception for a key that has not moved', released, [exception], 'remove its exception'],
    ['a key that moved again', { user: ['getUser'] }, [exception], 'not the key that its exception gives'],
  ])('fails on %s', (_, current, list, message) => {
    expect(() => assertUnmoved(released, current, list)).toThrow(message)
  })

  test.each([
    [[{ ...exception, correction: 'it is nicer' }], '"it is nicer" is not a correction.'],
    [[{ ...exception, keys: {} }], `"${CORRECTIONS[0]}" moves no key.`],
    [[{ ...exception, keys: { team: [] } }], 'team is not a pin.'],
    [[exception, exception], 'user has two exceptions.'],
  ])('refuses the invalid exception %#', (list, message) => {
    expect(invalidExceptions(released, list)).toEqual([message])
  })

  test('sees a change in what the plugin or the runtime gives, and none in how a key is written', () => {
    const keysOf = (argument, { helpers = runtime, rewrite = (output) => output } = {}) => {
      const code = `import { list } from './api'\nexport const use = (a, b) => useQuery({ queryFn: () => list(${argument}) })`
      const job = fixtureJob(root, { path: 'app/queries.ts', code, options: {}, envName: 'test' })
      return keysIn(job, rewrite(compileWithBabel(job).output), helpers).keys
    }
    const before = keysOf('a, b')
    const renamed = (output) =>
      output.replace(/import \{(.*?)\}/, (all) => all.replace(/\$\w+/g, 'new$& as $&'))
    const helpers = Object.fromEntries(Object.entries(runtime).map(([name, fn]) => [`new${name}`, fn]))
    expect(before['app use#1 text']).toEqual(['list', 'a', 'b'])
    expect(keysOf('a, b', { helpers, rewrite: renamed })).toEqual(before)
    expect(unexplainedMoves(before, keysOf('b, a'), [])).not.toEqual([])
    expect(unexplainedMoves(before, keysOf('a, b', { helpers }), [])).not.toEqual([])
  })
})
