// The cases run in processes with a cap on its time and memory, so a hang or an explosion fails them.
import { spawn, spawnSync } from 'node:child_process'
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { json } from 'node:stream/consumers'
import { root, babelOptions, resolveBuilt, swcPluginOptions } from './support/compile'

const PRELUDE = "const input = JSON.parse(require('node:fs').readFileSync(0, 'utf8'));"
const folder = mkdtempSync(join(tmpdir(), 'autokey-limits-'))
afterAll(() => rmSync(folder, { recursive: true }))

function runCapped(script, input) {
  // A file, unlike a pipe, takes any amount of text at once.
  const log = openSync(join(folder, 'stderr'), 'w')
  const options = {
    stdio: ['pipe', 'pipe', log],
    cwd: root,
    input: JSON.stringify(input),
    encoding: 'utf8',
    timeout: 280_000,
    maxBuffer: 2 ** 28,
  } as const
  const { status, signal, stdout } = spawnSync(
    process.execPath,
    ['--max-old-space-size=512', '-e', PRELUDE + script],
    options,
  )
  closeSync(log)
  const stderr = readFileSync(join(folder, 'stderr'), 'utf8')
  expect({ status, signal, crash: status === 0 ? '' : stderr.slice(-500) }).toEqual({
    status: 0,
    signal: null,
    crash: '',
  })
  return { ...JSON.parse(stdout), stderr }
}

const transformWith = (host) => `
    const results = input.map((job) => {
      try { return { output: require('${host}').transformSync(...job).code } }
      catch (error) { return { error: error.message } }
      finally { if (input.length > 1) require('node:fs').writeSync(2, '\\0') }
    })
    console.log(JSON.stringify({ results, kilobytes: process.resourceUsage().maxRSS }))`

function compileAll(host, jobs) {
  const { results, stderr, kilobytes } = runCapped(transformWith(host), jobs)
  expect(kilobytes).toBeLessThan(1.5 * 2 ** 20)
  const warnings = stderr.split('\0')
  return results.map(({ output = '', error = '' }, index) => ({
    keys: output.match(/queryKey/g)?.length ?? 0,
    ids: output.match(/[\da-f-]{36}/g),
    diagnostics: [...new Set((warnings[index] + error).match(/\d+:\d+: \w+: \[query-autokey\/[\w-]+/g))],
    trap:
      error.includes('error: [query-autokey/') && !error.includes('RuntimeError') ? '' : error.slice(-2000),
  }))
}

const swcJob = (code) => [code, swcPluginOptions('a.ts')]

/** Starting a compiler takes longer than most cases do, so a group of them shares one process of each. */
function testBoth(title, cases, check) {
  describe(title, () => {
    let babel, swc
    beforeAll(() => {
      const codes = cases.map(([, code]) => code)
      babel = compileAll(
        '@babel/core',
        codes.map((code) => [code, babelOptions('a.ts')]),
      )
      swc = compileAll('@swc/core', codes.map(swcJob))
    }, 600_000)

    test.each(cases.map(([name], index) => [name, index]))('%s', (_, index) => {
      expect(swc[index]).toEqual(babel[index])
      expect(babel[index].trap).toBe('')
      check(babel[index])
    })
  })
}

const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join('\n')
const nest = (count, open, core, close) => open.repeat(count) + core + close.repeat(count)
const component = (body, queryFn) =>
  `export function use(x) {\n${body}\nreturn useQuery({ queryFn: ${queryFn} })\n}`
const chain = (count, body) =>
  `const h0 = () => get(x)\n${lines(count, (index) => `const h${index + 1} = () => ${body(`h${index}`)}`)}`
const diamond = (previous) => `[${previous}(), ${previous}()]`

testBoth(
  'gets a key',
  [
    ['55 nested callbacks', component('', `() => ${nest(55, 'get(() => ', 'x', ')')}`)],
    ['an argument 230 arrays deep', component('', `() => get(${nest(230, '[', 'x', ']')})`)],
    ['a sum of 230 terms', component('', `() => get(x${' + x'.repeat(230)})`)],
    ['a chain of 110 methods', component('', `() => get(x)${'.then(f)'.repeat(110)}`)],
    [
      'a chain of 1,900 local helpers',
      component(
        chain(1900, (previous) => `${previous}()`),
        'h1900',
      ),
    ],
    ['a diamond of 1,900 local helpers', component(chain(1900, diamond), 'h1900')],
    [
      'a diamond of 10,000 private functions',
      `let x; x = 1\n${chain(10_000, diamond)}\n${component('', 'h10000')}`,
    ],
    [
      'a ring of 10,000 private functions',
      `${lines(10_000, (index) => `function h${index}() { return h${(index + 1) % 10_000}() }`)}\n${component('', 'h0')}`,
    ],
    [
      'constants that double 200 times',
      component(
        '',
        `() => { const c0 = x\n${lines(200, (index) => `const c${index + 1} = [c${index}, c${index}]`)}\nreturn get(c200) }`,
      ),
    ],
    [
      '5,000 aliases',
      component(
        `const a0 = get\n${lines(5000, (index) => `const a${index + 1} = a${index}`)}`,
        '() => get(a5000)',
      ),
    ],
    ['aliases of each other', `const a = b, b = a\n${component('', '() => a(b)')}`],
    [
      '5,000 captures',
      component(
        lines(5000, (index) => `const v${index} = x()`),
        `() => [${lines(5000, (index) => `v${index},`)}]`,
      ),
    ],
    [
      '200 choices of function',
      component('', `${lines(200, (index) => `x === ${index} ? f${index} :`)} last`),
    ],
  ],
  (result) => expect(result).toMatchObject({ keys: 1, diagnostics: [] }),
)

testBoth(
  'is the error too-complex',
  [
    ['an argument 270 arrays deep', component('', `() => get(${nest(270, '[', 'x', ']')})`)],
    ['a sum of 1,000 terms', component('', `() => get(x${' + x'.repeat(1000)})`)],
    ['a chain of 400 methods', component('', `() => get(x)${'.then(f)'.repeat(400)}`)],
    [
      'a chain of 5,000 local helpers',
      component(
        chain(5000, (previous) => `${previous}()`),
        'h5000',
      ),
    ],
  ],
  ({ diagnostics }) =>
    expect(diagnostics).toEqual([expect.stringContaining('error: [query-autokey/too-complex')]),
)

describe('a file with 3,000 warnings', () => {
  const code = lines(
    3000,
    (index) => `export const use${index} = (id) => useQuery({ queryKey: ['a'], queryFn: () => get(id) })`,
  )

  testBoth('gets them all', [['in both plugins', code]], ({ diagnostics }) =>
    expect(diagnostics).toHaveLength(3000),
  )

  test('compiles with SWC while standard error is a pipe that nobody reads', async () => {
    // Once Node has opened the pipe, a write to it fails in place of waiting.
    const script = `${PRELUDE} process.stderr.write(''); ${transformWith('@swc/core')}`
    const child = spawn(process.execPath, ['-e', script], { cwd: root, timeout: 120_000 })
    child.stdin.end(JSON.stringify([swcJob(code)]))
    const { results } = await json(child.stdout)
    child.stderr.destroy()
    expect(results[0].output?.match(/queryKey/g)).toHaveLength(3000)
  }, 300_000)
})

testBoth(
  'deep code that no query reaches is a warning, and the queries get their keys',
  [
    [
      'a sum of 1,000 terms',
      `export const sum = (x) => x${' + x'.repeat(1000)}\n${component('', '() => get(x)')}`,
    ],
  ],
  (result) =>
    expect(result).toMatchObject({ keys: 1, diagnostics: ['1:14: warning: [query-autokey/too-complex'] }),
)

test('what Babel itself cannot take is too-complex in SWC, and no trap', () => {
  const deep = [
    `x${' + x'.repeat(4000)}`,
    nest(1000, 'f(() => ', 'x', ')'),
    nest(2000, '(', 'x', ')'),
    `x${'.a()'.repeat(1500)}`,
    `() => ${nest(700, '{ if (x) ', 'x', '}')}`,
  ]
  const codes = deep.map((value) => component('', `() => get(${value})`))
  const { results } = runCapped(transformWith('@swc/core'), codes.map(swcJob))
  expect(results).toEqual(
    codes.map(() => ({ error: expect.stringContaining('[query-autokey/too-complex]') })),
  )
})

describe('at run time', () => {
  const hashOf = (value) =>
    runCapped(
      `const nest = (count, wrap) => { let value = 1; while (count--) value = wrap(value); return value }
      class Link { constructor(next) { this.next = next } }
      let result
      try {
        result = { length: require('@tanstack/query-core').hashKey(require(input).$key(['name', ${value}])).length }
      } catch (error) { result = { error: error.message } }
      console.log(JSON.stringify(result))`,
      resolveBuilt('query-autokey'),
    )

  test.each([
    ['490 levels', 'nest(490, (value) => ({ value }))', 4900],
    ['160 nested Sets', 'nest(160, (value) => new Set([value]))', 4000],
    ['900,000 items', 'Array(900_000).fill(1)', 1_800_000],
    ['an object shared 18 levels deep', 'nest(18, (value) => [value, value])', 2 ** 19],
  ])('a value of %s is in the key whole', (_, value, length) => {
    expect(hashOf(value).length).toBeGreaterThan(length)
  })

  test.each([
    ['100,000 levels', 'nest(100_000, (value) => [value])'],
    ['100,000 linked instances', 'nest(100_000, (value) => new Link(value))'],
    ['two million items', 'Array(2_000_000).fill(1)'],
    ['a sparse array of a billion', 'Array(1e9)'],
    ['an object shared 100 levels deep', 'nest(100, (value) => ({ a: value, b: value }))'],
    [
      '50 objects that all hold each other',
      '((all) => (all.forEach((one) => one.push(...all)), all))(Array.from({ length: 50 }, () => []))',
    ],
  ])('a value of %s is a clear error', (_, value) => {
    expect(hashOf(value).error).toMatch(/^query-autokey: key too large/)
  })
})
