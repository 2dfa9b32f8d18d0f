import { parse } from '@babel/parser'
import { resolveOptions } from '@query-autokey/core'
import { compileWithBoth } from '../../../test/support/agreement'
import { fixtures } from '../../../test/support/fixtures'
import { parseProgram } from '../../text/src'
import { parseWithBabel } from '../../text/src/portable'
import { lowerProgram } from '../src'
import { describePlan, keylessRaCore } from './support'

/** Long enough to be worth leaving out. */
const UNRELATED = `\nimport { paint } from 'canvas'\nexport function unrelated() { ${'paint(1); '.repeat(120)} }\n`
const padded = (file) => ({ ...file, code: file.code + UNRELATED })

const lowerReached = ({ code, filename, options = {} }, program = parseProgram(code, filename)) =>
  lowerProgram(program, { code, options: resolveOptions(options) })
const declares = (program, name) => program.children.some(({ children }) => children[0]?.text === name)

/** Says whether the unrelated function was left out. */
function expectSamePlan(file) {
  const reached = lowerReached(file)
  expect(describePlan(reached, file)).toEqual(
    describePlan(lowerProgram(parseProgram(file.code, file.filename)), file),
  )
  return !declares(reached, 'unrelated')
}

test('every fixture and ra-core have the same plan without the statements that no query reaches', () => {
  const files = [...fixtures, ...keylessRaCore].map(padded)
  expect(files.filter(expectSamePlan).length).toBeGreaterThan(files.length * 0.9)
})

const QUERY = 'export const use = (id) => useQuery({ queryFn: () => get(id, base) })'
const cases = Object.entries({
  'assigns a variable that the query reads': `let base = 1; export function set() { base++ }\n${QUERY}`,
  'is used by way of another': `const host = 'a'; const base = host + '/'\n${QUERY}`,
  'hoists a variable out of a block': `if (a) { var base = 1 }\nexport function set() { base++ }\n${QUERY}`,
  'declares by a pattern': `let { a: [base] } = config; export const set = () => base++\n${QUERY}`,
  'spells a name with an escape': `let base = 1; export function set() { b\\u0061se++ }\n${QUERY}`,
  'has a name that is not ASCII': `let é = 1; export function set() { é++ }\nuseQuery({ queryFn: () => get(é) })`,
  'assigns in a decorator': `let base = 1; @seal(() => base++) export class A {}\n${QUERY}`,
  'replaces an imported function': `import { api } from './api'; export function mock() { api.get = other }
    export const use = () => useQuery({ queryFn: () => api.get() })`,
  'takes the name of a helper': `export function other($key) {}\n${QUERY}`,
  'is the only user of TanStack': `import { QueryClient } from '@tanstack/react-query'
    export const make = () => new QueryClient(); export const load = (a) => a.query({ queryFn: () => get() })`,
  'requires TanStack': `export function make() { const { QueryClient } = require('@tanstack/react-query'); QueryClient() }
    export const load = (a) => a.query({ queryFn: () => get() })`,
  'calls a renamed hook': `import { useQuery as read } from './hooks'; export const use = (id) => read([], () => get(id))`,
  'gives imported options another first page': `import { feed } from './feed'
    export const useFeed = () => useSuspenseInfiniteQuery({ ...feed(), initialPageParam: 2 })\n${QUERY}`,
  'is too deep': `export const sum = (x) => x${' + x'.repeat(300)}\n${QUERY}`,
  'is too deep in methods': `export const a = ${'{ m() { return '.repeat(70)}1${'} }'.repeat(70)}\n${QUERY}`,
}).map(([title, code]) => padded({ title, code, filename: 'a.ts' }))

test.each(cases)('a statement stays if it $title', (file) => {
  expectSamePlan(file)
  const program = parseProgram(file.code, file.filename)
  const kept = lowerReached(file).children.filter(({ children }) => children[0]?.text !== 'unrelated')
  expect(kept).toHaveLength(lowerProgram(program).children.length - 2)
})

test('the SWC plugin keeps those statements too', () => {
  // It only looks for them where there is much beside the longest statement.
  const longer = (file) => ({
    ...file,
    code: `${file.code}export function second() { ${'paint(2); '.repeat(120)} }`,
  })
  const { babel, swc } = compileWithBoth(cases.map(longer), { runPluginFirst: true })
  expect(swc).toEqual(babel)
})

test('a file whose only sign of being a module is an unrelated export stays one', () => {
  const code = `${UNRELATED.replace(/import.*/, '')}useQuery({ queryFn: () => get(module.id) })`
  expect(describePlan(lowerReached({ code, filename: 'a.js' }), { code, filename: 'a.js' }).isCommonJs).toBe(
    false,
  )
})

test('a tree that was not parsed from the text is lowered whole', () => {
  const file = padded({ code: QUERY, filename: 'a.js' })
  const program = parseWithBabel(parse, file.code, file.filename)
  expect(declares(lowerReached(file, program), 'unrelated')).toBe(false)
  expect(declares(lowerReached({ ...file, code: `// A banner\n${file.code}` }, program), 'unrelated')).toBe(
    true,
  )
})
