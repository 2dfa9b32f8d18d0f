import { load } from './compilers'
import { type Figure, race, times } from './measure'

const runtime = load('query-autokey') as { $key: (front: unknown[]) => unknown[] }

const SHORT = 53_000

const repeated = (piece: string) => (length: number) => ''.padEnd(length, piece)

function base64OfJson(length: number): string {
  const rows = times(length / 20, (id) => ({ id, name: `Row ${id}` }))
  return Buffer.from(JSON.stringify(rows)).toString('base64').slice(0, length)
}

/** All but the first nearly match one of the runtime's patterns, at as many places as they can. */
const TEXTS: Record<string, (length: number) => string> = {
  'base64 of JSON': base64OfJson,
  'one word of `-eyJ`': repeated('-eyJ'),
  'two such words and a dot': (length) => times(2, () => repeated('-eyJ')(length / 2)).join('.'),
  'a word of `aeyJ` before two dots': (length) => `${repeated('aeyJ')(length)}..`,
  'words and dots': repeated('aeyJa.'),
  '`Bearer` and spaces': (length) => 'Bearer'.padEnd(length),
  'short bearer tokens': repeated(`Bearer ${'a'.repeat(19)} `),
  'names of secrets': repeated('secret_access_'),
  'dollar signs': repeated('$'),
}

/** Each place where a key meets a text. */
const argumentsOf = (text: string): unknown[] => [
  text,
  { [text]: 1 },
  new Map([[text, 1]]),
  { [Symbol.toStringTag]: text, toJSON: () => 1 },
]

export const measureStrings = (): Figure[] =>
  Object.entries(TEXTS).map(([name, make]) => {
    const build = (length: number): (() => unknown) => {
      const args = argumentsOf(make(length))
      return () => times(3, () => runtime.$key(['list', ...args]))
    }
    const [long, short] = race(31, [build(SHORT * 10), build(SHORT)])
    return { measure: `building a key of a text ten times as long: ${name}`, value: long / short, target: 12 }
  })
