import { lowerProgram, parseProgram } from '../src'

/** Only Babel's nodes have a `loc`. */
const parserOf = (code, filename) => (parseProgram(code, filename).body[0].loc ? 'babel' : 'oxc')

test.each([
  ['a.ts', 'const a = <T>b', 'oxc'],
  ['a.tsx', 'const a = b &&c; <d />', 'oxc'],
  ['a.js', '<a />', 'oxc'],
  ['a.ts', "import defer * as a from 'a'", 'oxc'],
  ['a.js', "import a from './a.json' assert { type: 'json' }", 'oxc'],
  ['a.js', 'const a: number = 1', 'babel'],
  ['a.js', '// @flow\nget<T>(a)', 'babel'],
  ['a.js', 'return', 'babel'],
  ['a.jsx', '<a>&nbsp;</a>', 'babel'],
  ['a.js', 'get("\ud800")', 'babel'],
  ['a.js', "import defer * as a from 'a'; import b from 'b' assert { type: 'json' }; let c: T", 'babel'],
])('%s with %j goes to %s', (filename, code, parser) => {
  expect(parserOf(code, filename)).toBe(parser)
})

test("type arguments in a Flow file are a call's", () => {
  expect(lowerProgram(parseProgram('/* @flow */ get<T>(a)', 'a.js')).children[0].kind).toBe('call')
})

test('only a file that uses no module syntax is a script', () => {
  expect(parseProgram('module.exports = 1', 'a.cjs').sourceType).toBe('script')
  expect(parseProgram('export const a = 1', 'a.cts').sourceType).toBe('module')
  expect(parseProgram('a()', 'a.js').sourceType).toBe('module')
})

test('a syntax error has a position', () => {
  const error = { pos: 12, loc: expect.objectContaining({ line: 2, column: 8 }) }
  expect(() => parseProgram('a()\nlet b = )', 'a.ts')).toThrow(expect.objectContaining(error))
})

const DEPTH = 100_000
test.each([
  ['brackets', '['.repeat(DEPTH) + ']'.repeat(DEPTH)],
  ['callbacks', 'f(a, () => { b; '.repeat(DEPTH) + '})'.repeat(DEPTH)],
  ['arrows', `${'a => '.repeat(DEPTH)}a`],
  ['branches', `${'if (a) b; else '.repeat(DEPTH)}c`],
  ['elements', '<a>'.repeat(DEPTH) + '</a>'.repeat(DEPTH)],
  ['keywords', `${'typeof '.repeat(DEPTH)}a`],
])('%s nested beyond any stack are an error, and do not end the process', (_, code) => {
  expect(() => parseProgram(code, 'a.tsx')).toThrow('Maximum call stack')
})

test('a sum too long for the native stack goes to Babel', () => {
  expect(parserOf(`a${' + a'.repeat(DEPTH)}`, 'a.ts')).toBe('babel')
})

test('a long, flat file still goes to oxc', () => {
  expect(parserOf('export const a = [b.c + 1, { d: () => e }];\n'.repeat(3000), 'a.ts')).toBe('oxc')
})
