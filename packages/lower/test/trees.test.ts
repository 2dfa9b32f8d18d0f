import { parse } from '@babel/parser'
import { endOf, planProgram, positionOf, relativePath, resolveOptions, startOf } from '@query-autokey/core'
import * as espree from 'espree'
import { parser as typescriptEslint } from 'typescript-eslint'
import { root } from '../../../test/support/compile'
import { fixtures } from '../../../test/support/fixtures'
import { deleteKeys } from '../../../test/support/keyless'
import { raCoreFiles } from '../../../test/support/ra-core'
import { parseProgram } from '../../text/src'
import { Printer, parseWithBabel } from '../../text/src/portable'
import { lowerProgram } from '../src'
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

/** One line for each node, with its position. Only the parsers' programs and decorated declarations start apart. */
function draw(node, code, lines = [], indent = '') {
  const { line, column } = positionOf({ node }, code)
  const isPlaced = node.source && !/^(program|meta)$/.test(node.kind)
  lines.push(`${indent}${node.kind} ${node.text} ${isPlaced ? `${line}:${column}` : ''}`)
  for (const part of node.children) draw(part, code, lines, `${indent} `)
  return lines
}

function summarise(parser, { code, filename, options = {}, envName }) {
  const program = lowerProgram(parsers[parser](code, filename))
  const outline = draw(program, code).join('\n')
  const { edits, diagnostics } = planProgram(program, {
    path: relativePath(filename, '.', root),
    options: resolveOptions(options),
    isDevelopment: envName === 'development',
  })
  return {
    filename,
    outline,
    edits: edits.list.map(({ action, node, terms }) => [
      action,
      node.kind === 'program' ? '' : [startOf(node.slot), endOf(node.slot)],
      new Printer().list(terms),
    ]),
    diagnostics: diagnostics.map(({ node, ...rest }) => ({ ...rest, ...positionOf({ node }, code) })),
  }
}

function expectAgreement(parser, files) {
  for (const file of files) expect(summarise(parser, file)).toEqual(summarise('babel', file))
}

const keyless = raCoreFiles
  .filter(({ code }) => code.includes('queryFn'))
  .map((file) => ({ ...file, code: deleteKeys(file.code, file.filename) }))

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
    expect(keyless.length).toBeGreaterThan(20)
    expectAgreement(parser, keyless)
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
