import assert from 'node:assert/strict'
import { createRequire } from 'node:module'
import { hashKey } from '@tanstack/query-core'
import fc from 'fast-check'
import { resolveBuilt } from '../support/compile'

const { $key } = createRequire(__filename)(resolveBuilt('query-autokey'))

// A value is described as `[type, content]`. Two descriptions are equal exactly when their values are.
// Few leaves and names, so that near misses and lookalikes of an encoding are common.
const text = fc.constantFrom(
  '',
  '1',
  'a',
  'undefined',
  'bigint',
  'Set(0)',
  'Set(1)',
  'Date',
  'cycle',
  'NaN',
  'number',
)
const name = fc.constantFrom('a', 'value', '$$', '$$$', '__proto__', '$__proto__', 'toJSON', 'constructor')
const few = (item) => fc.array(item, { maxLength: 2 })
const described = (type, content) => content.map((inner) => [type, inner])

const { description } = fc.letrec((tie) => {
  const inner = tie('description')
  const defined = inner.filter(([type]) => type !== 'undefined')
  const fields = fc.uniqueArray(fc.tuple(name, defined), { maxLength: 2, selector: ([key]) => key })
  return {
    description: fc.oneof(
      { maxDepth: 3 },
      described('primitive', fc.oneof(text, fc.constantFrom(0, 1, 1.5, true, false, null))),
      described('undefined', fc.constant(0)),
      described('number', fc.constantFrom('NaN', 'Infinity', '-Infinity')),
      described('bigint', fc.nat(1)),
      described('date', fc.nat(1)),
      described('regexp', fc.constantFrom('a', 'b')),
      described('search', fc.constantFrom('', 'a=1', 'a=1&a=1')),
      described('bytes', few(fc.nat(1))),
      described('cycle', inner),
      described('toJSON', defined),
      described('array', few(inner)),
      described('set', fc.uniqueArray(inner, { maxLength: 2, selector: (item) => JSON.stringify(item) })),
      described('map', fc.uniqueArray(fc.tuple(text, inner), { maxLength: 2, selector: ([key]) => key })),
      described(
        'object',
        fields.map((entries) => entries.sort(([a], [b]) => (a < b ? -1 : 1))),
      ),
    ),
  }
})

function build([type, content]) {
  const entries = () => content.map(([key, value]) => [key, build(value)])
  const builders = {
    primitive: () => content,
    undefined: () => undefined,
    number: () => Number(content),
    bigint: () => BigInt(content),
    date: () => new Date(content),
    regexp: () => new RegExp(content),
    search: () => new URLSearchParams(content),
    bytes: () => new Uint8Array(content),
    cycle() {
      const cyclic = [build(content)]
      cyclic.push(cyclic)
      return cyclic
    },
    toJSON: () => ({ toJSON: () => build(content) }),
    array: () => content.map(build),
    set: () => new Set(content.map(build)),
    map: () => new Map(entries()),
    object: () => Object.fromEntries(entries()),
  }
  return builders[type]()
}

/** Throws at the first value whose key is not stable, does not survive JSON, or is another value's. */
export function searchValues({ seed, runs, keyOf = (value) => $key(['name', value, 'end']) }) {
  const seen = new Map()
  const property = fc.property(description, (value) => {
    const key = keyOf(build(value))
    assert.equal(hashKey(keyOf(build(value))), hashKey(key), 'equal values have different hashes')
    const spelled = JSON.stringify(value)
    assert.equal(seen.get(hashKey(key)) ?? spelled, spelled, 'different values have one hash')
    seen.set(hashKey(key), spelled)
    assert.ok(isJson(key), 'the key does not survive JSON')
  })
  fc.assert(property, { seed, numRuns: runs, endOnFailure: true, includeErrorInReport: true })
  return seen.size
}

function isJson(value) {
  if (typeof value !== 'object' || !value)
    return value !== undefined && Object.is(JSON.parse(JSON.stringify(value)), value)
  const isPlain = Array.isArray(value) || Object.getPrototypeOf(Object.getPrototypeOf(value)) === null
  return isPlain && Object.values(value).every(isJson)
}
