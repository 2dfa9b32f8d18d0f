import { fixtures } from '../support/fixtures'
import { ESLINTS, codesOf, lintAll } from './lint'

jest.setTimeout(300_000)

const REPORT = /:(\d+:\d+): (?:error|warning): \[(query-autokey\/[a-z-]+)\] (.*)/g
const numbered = fixtures.map((fixture, index) => ({ ...fixture, index }))

describe.each(Object.entries(ESLINTS))('ESLint %s', (_, eslint) => {
  let results
  beforeAll(() => {
    results = lintAll(fixtures, eslint)
  })

  test.each(numbered)(
    '$title has the messages of the plugins, at their positions',
    ({ diagnostics, index }) => {
      const expected = [...diagnostics.matchAll(REPORT)].map((match) => match.slice(1).join(' '))
      const actual = results[index].map(
        ({ line, column, ruleId, message }) => `${line}:${column} ${ruleId} ${message}`,
      )
      // Outside React only ESLint and `check` look at a written key.
      const isOwn = (message) => /missing-dependency .*(Fix: (Add `|Wrap)|only once)/.test(message)
      expect(actual.filter((message) => !isOwn(message)).sort()).toEqual(expected.sort())
    },
  )

  test('each suggestion leaves code that parses, with fewer messages of its rule', () => {
    const count = (messages, rule) => messages.filter(({ ruleId }) => ruleId === rule).length
    const offered = results.flatMap((messages) =>
      messages.flatMap(({ ruleId, suggestions }) =>
        suggestions.map(({ output, after }) => ({
          ruleId,
          output,
          works: !after.some(({ fatal }) => fatal) && count(after, ruleId) < count(messages, ruleId),
        })),
      ),
    )
    expect(offered.filter(({ works }) => !works)).toEqual([])
    expect(codesOf(offered)).toEqual(
      expect.arrayContaining(['declared-later', 'hidden-input', 'secret-in-key', 'key-completed']),
    )
  })
})

test('outside React, a written key that reads its input once is reported', () => {
  const code = `import { useQuery } from '@tanstack/vue-query'
export const use = (id) => useQuery({ queryKey: ['trip', id.value], queryFn: () => load(id.value) })`
  const [messages] = lintAll([{ ...fixtures[0], filename: 'trip.js', options: {}, code }])
  expect(messages).toMatchObject([{ ruleId: 'query-autokey/missing-dependency', line: 2, suggestions: [] }])
})
