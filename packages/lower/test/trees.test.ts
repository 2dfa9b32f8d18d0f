import { parse } from '@babel/parser'
import { positionOf } from '@query-autokey/core'
import * as espree from 'espree'
import { parser as typescriptEslint } from 'typescript-eslint'
import { fixtures } from '../../../test/support/fixtures'
import { parseProgram } from '../../text/src'
import { parseWithBabel } from '../../text/src/portable'
import { lowerProgram } from '../src'
import { describePlan, keylessRaCore } from './support'
import { javaScript, typeScript } from './syntax'

const parsers = {
  babel: (code, filename) => parseWithBabel(parse, code, filename),
  oxc: parseProgram,
  'typescript-eslint': (code, filePath) =>
    typescriptEslint.parseForESLint(code, { filePath, range: true }).ast,
  espree: (code) =>
    espree.parse(code, {
      ecmaVersion: 'latest',
      sourceType: 'module',
      ecmaFeatures: { jsx: true },
      range: true,
    }),
}

/** One line for each node, with its position. Parsers disagree on where a program starts, and have no node for `import`. */
function draw(node, code, lines = [], indent = '') {
  const { line, column } = positionOf({ node }, code)
  const isPlaced = node.source && !/^(program|meta)$/.test(node.kind)
  lines.push(`${indent}${node.kind} ${node.text} ${isPlaced ? `${line}:${column}` : ''}`)
  for (const part of node.children) draw(part, code, lines, `${indent} `)
  return lines
}

function summarise(parser, file) {
  const program = lowerProgram(parsers[parser](file.code, file.filename))
  return { outline: draw(program, file.code).join('\n'), ...describePlan(program, file) }
}

function expectAgreement(parser, files) {
  for (const file of files) expect(summarise(parser, file)).toEqual(summarise('babel', file))
}

test.each(['oxc', 'espree', 'typescript-eslint'])(
  "%s gives Babel's outline of JavaScript's syntax",
  (parser) => {
    expectAgreement(parser, [{ code: javaScript, filename: 'a.jsx' }])
  },
)

describe.each(['oxc', 'typescript-eslint'])('%s', (parser) => {
  test("gives Babel's outline of TypeScript's syntax", () => {
    expectAgreement(parser, [{ code: typeScript, filename: 'a.ts' }])
  })

  test("gives Babel's keys, ids and positions for every fixture", () => expectAgreement(parser, fixtures))

  test("gives Babel's keys, ids and positions for ra-core", () => {
    expect(keylessRaCore.length).toBeGreaterThan(20)
    expectAgreement(parser, keylessRaCore)
  })
})

test("a Svelte component's scripts are one program, and `$:` is a label", () => {
  const [first, { label, body }] = parsers.espree('let a; $: b = a').body
  const script = (...body) => ({ type: 'SvelteScriptElement', body })
  const parts = [
    script(first),
    { type: 'SvelteText' },
    script({ type: 'SvelteReactiveStatement', label, body }),
  ]
  const { children } = lowerProgram({ type: 'Program', body: parts })
  expect(children.map(({ kind, text }) => [kind, text])).toEqual([
    ['declare', ''],
    ['label', '$'],
  ])
})
