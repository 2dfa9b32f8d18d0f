import { ESLINTS, codesOf, lintAll } from './lint'
import { cases } from './suggestion-cases'

jest.setTimeout(300_000)

describe.each(Object.entries(ESLINTS))('in ESLint %s a suggestion', (_, eslint) => {
  let results
  beforeAll(() => {
    results = lintAll(cases, eslint)
  })

  test.each(cases.map((entry, index) => ({ ...entry, index })))('$title', ({ outputs, index }) => {
    const [{ ruleId, suggestions }] = results[index]
    expect(ruleId).toMatch(/^query-autokey\//)
    expect(suggestions.map(({ output }) => output)).toEqual(outputs)
    expect(suggestions.flatMap(({ after }) => codesOf(after))).toEqual([])
  })
})
