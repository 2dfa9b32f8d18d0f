import { pluginTester } from 'babel-plugin-tester/pure'
import { babelOptions, resolveBuilt } from '../../../test/support/compile'
import { compileWithBabel } from '../../../test/support/diagnostics'
import { fixtures } from '../../../test/support/fixtures'
import { normalise } from '../../../test/support/normalise'

const compiling = fixtures.filter(({ output }) => output !== undefined)

beforeEach(() => jest.spyOn(console, 'warn').mockImplementation(() => undefined))

pluginTester({
  plugin: jest.requireActual(resolveBuilt('query-autokey/babel')),
  pluginName: 'query-autokey',
  title: 'the output of each fixture',
  tests: compiling.map(({ title, code, output, filename, options, envName }) => ({
    title,
    code,
    output,
    pluginOptions: options,
    babelOptions: { ...babelOptions(filename, options, envName), plugins: [] },
    formatResult: (result) => normalise(result, filename),
  })),
})

test.each(fixtures)('$title has the expected diagnostics', (fixture) => {
  expect(compileWithBabel(fixture).diagnostics).toBe(fixture.diagnostics)
})

test.each(compiling)('compiling the output of $title again changes nothing', (fixture) => {
  const { output } = compileWithBabel(fixture)
  expect(compileWithBabel({ ...fixture, code: output }).output).toBe(output)
})
