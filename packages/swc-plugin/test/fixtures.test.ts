import { compileAllWithSwc, headingsOf } from '../../../test/support/diagnostics'
import { fixtures } from '../../../test/support/fixtures'
import { normalise } from '../../../test/support/normalise'

describe.each([false, true])('with runPluginFirst: %s', (runPluginFirst) => {
  const results = compileAllWithSwc(fixtures, { runPluginFirst })
  const cases = fixtures.map((fixture, index) => ({ ...fixture, result: results[index] }))

  test.each(cases)(
    '$title has the expected diagnostics and output',
    ({ result, diagnostics, output, filename }) => {
      const warnings = diagnostics.split(/(?<=\n)\n/).filter((report) => report.includes(': warning: '))
      expect(result.warnings).toBe(warnings.join(''))
      expect(headingsOf(result.warnings + (result.error ?? ''))).toEqual(headingsOf(diagnostics))
      expect(result.output && normalise(result.output, filename)).toBe(output)
    },
  )

  test('compiling the output again changes nothing', () => {
    const compiled = cases
      .filter(({ output }) => output)
      .map((fixture) => ({ ...fixture, code: fixture.output }))
    const again = compileAllWithSwc(compiled, { runPluginFirst })
    expect(again.map(({ output }, index) => normalise(output, compiled[index].filename))).toEqual(
      compiled.map(({ code }) => code),
    )
  })
})

test('ids stay the same when SWC has moved class fields into the constructor', () => {
  const idsIn = (code) => code.match(/[\da-f-]{36}/g) ?? []
  const withClasses = fixtures.filter(({ code, output }) => output && code.includes('class '))
  const transform = { useDefineForClassFields: false, react: { throwIfNamespace: false } }
  const results = compileAllWithSwc(withClasses, { jsc: { transform } })
  expect(results.map(({ output }) => idsIn(output).sort())).toEqual(
    withClasses.map(({ output }) => idsIn(output).sort()),
  )
})
