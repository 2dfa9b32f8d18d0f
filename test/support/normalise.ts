import generate from '@babel/generator'
import { parse } from '@babel/parser'
import { transformSync } from '@swc/core'
import { swcOptions } from './compile'

/** Strips types and prints with one printer, so that one expected text serves Babel and SWC. */
export function normalise(code, filename) {
  const { program } = parse(transformSync(code, swcOptions(filename)).code, {
    sourceType: 'unambiguous',
    attachComment: false,
  })
  // A node's `extra` holds how it was spelled, such as a string's quotes.
  const plain = JSON.parse(JSON.stringify(program, (field, value) => (field === 'extra' ? undefined : value)))
  return `${generate(plain, { jsescOption: { minimal: true } }).code}\n`
}
