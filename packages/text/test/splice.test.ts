import { planProgram, relativePath, resolveOptions } from '@query-autokey/core'
import { root } from '../../../test/support/compile'
import { fixtures } from '../../../test/support/fixtures'
import { normalise } from '../../../test/support/normalise'
import { lowerProgram } from '../src'
import { parseProgram } from '../src/parse'
import { Printer } from '../src/print'
import { splicePlan } from '../src/splice'

function splice({ code, filename = 'a.ts', options = {}, envName = 'test' }, quote = "'") {
  const program = parseProgram(code, filename)
  const source = {
    path: relativePath(filename, '.', root),
    options: resolveOptions(options),
    isDevelopment: envName === 'development',
  }
  return splicePlan(code, program, planProgram(lowerProgram(program), source), new Printer(quote)).toString()
}

/** The plugins put what they add before a file's own imports, and splicing puts it after. */
function importsFirst(code) {
  const lines = code.split('\n').filter((line) => line !== ';')
  return [
    ...lines.filter((line) => line.startsWith('import ')).sort(),
    ...lines.filter((line) => !line.startsWith('import ')),
  ]
}

test.each(fixtures.filter(({ output }) => output))(
  'splicing $title gives what the plugins give',
  (fixture) => {
    for (const quote of ['"', "'"]) {
      expect(importsFirst(normalise(splice(fixture, quote), fixture.filename))).toEqual(
        importsFirst(fixture.output),
      )
    }
  },
)

test('layout, comments, line ends and a byte-order mark stay', () => {
  const lines = (...more) =>
    ['\ufeff"use client"', ...more, '  queryFn: () => list(id as Id), // why', '})', ''].join('\r\n')
  const code = lines(
    "import { keyOf, unkeyed } from 'query-autokey' // ours",
    'const all = keyOf(list)',
    'useQuery({',
  )
  expect(splice({ code })).toBe(
    lines(
      "import { $key, $read } from 'query-autokey';",
      "import { unkeyed } from 'query-autokey' // ours",
      "const all = ['list']",
      'useQuery({',
      "  queryKey: $key(['list', $read(() => id)]),",
    ),
  )
})

test.each([
  ["['a', (b)]", "['a', (b), c]"],
  ["['a', b,]", "['a', b, c,]"],
  ["['a', b /* ] */ ]", "['a', b, c /* ] */ ]"],
])('%s is completed as %s', (written, completed) => {
  const source = (key) => `(b, c) => useQuery({ queryKey: ${key}, queryFn: () => list(b, c) })`
  expect(splice({ code: source(written), options: { runtime: false } })).toBe(source(completed))
})

test.each([
  ['log()\nkeyOf(a).map(log)', "log()\n;['a'].map(log)"],
  ['log();\nkeyOf(a).map(log)', "log();\n['a'].map(log)"],
  ['log() // ;\nkeyOf(a).map(log)', "log() // ;\n;['a'].map(log)"],
  ['log();(keyOf(a).map(log))', "log();(['a'].map(log))"],
  ['if (x) keyOf(a).map(log)', "if (x) ['a'].map(log)"],
  ['log()\nlog(keyOf(a))', "log()\nlog(['a'])"],
  ['switch (x) { case 1: log()\nkeyOf(a).map(log) }', "switch (x) { case 1: log()\n;['a'].map(log) }"],
])('a key in %j does not join the statement before it', (code, spliced) => {
  expect(splice({ code: `import { keyOf } from 'query-autokey'\n${code}` })).toBe(spliced)
})
