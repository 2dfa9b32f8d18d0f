// The patterns are part of the key format. These are the released ones, which were slow on long texts.
import fc from 'fast-check'
import { privateReadsIn } from '../../packages/runtime/src/development/private-reads'
import { TOKEN } from '../../packages/runtime/src/secrets'

const RELEASED_TOKEN = /(^|[^a-z])eyJ[\w-]+\.[\w-]*\.|[Bb]earer +[\w.~+/=-]{20}/
const RELEASED_PRIVATE_READ = /\.#[\w$]+(?![\w$(])|private\w*get\w*\)?\([^)]*\)/gi

const anyCharacter = fc.string({ unit: 'binary', maxLength: 1 })
const textsOf = (pieces) =>
  fc
    .array(fc.oneof({ arbitrary: fc.constantFrom(...pieces), weight: 12 }, anyCharacter), {
      maxLength: 16,
      size: 'max',
    })
    .map((parts) => parts.join(''))

function* everyText(pieces, length, start = '') {
  yield start
  if (length > 0) for (const piece of pieces) yield* everyText(pieces, length - 1, start + piece)
}

test('a token is found in the same short texts as in the release, all of them', () => {
  const texts = [...everyText(['eyJ', '.', 'a', 'Z', '-', ' '], 7)]
  expect(texts.filter((text) => TOKEN.test(text) !== RELEASED_TOKEN.test(text))).toEqual([])
  expect(texts.filter((text) => TOKEN.test(text)).length).toBeGreaterThan(1000)
})

test('a token is found in the same random texts as in the release', () => {
  const pieces = ['eyJ', 'eyJ', 'eyJh', 'Bearer ', 'bearer', 'a'.repeat(10), ...'....eyJZ0_-=/+ \né']
  let matches = 0
  const agrees = (text) => ((matches += TOKEN.test(text)), TOKEN.test(text) === RELEASED_TOKEN.test(text))
  fc.assert(fc.property(textsOf(pieces), agrees), { numRuns: 50_000 })
  expect(matches).toBeGreaterThan(300)
})

test('the same private reads are found as in the release', () => {
  const pieces = ['private', 'Private', 'get', '_classPrivateFieldGet', '.#', '.#a', 'this', ...'(())$_ ,.']
  let calls = 0
  const agrees = (text) => {
    const reads = text.match(RELEASED_PRIVATE_READ) ?? []
    calls += reads.some((read) => read.endsWith(')'))
    return JSON.stringify(privateReadsIn(text)) === JSON.stringify(reads)
  }
  fc.assert(fc.property(textsOf(pieces), agrees), { numRuns: 50_000 })
  expect(calls).toBeGreaterThan(300)
})
