import { join } from 'node:path'
import { hashKey, hydrate } from '@tanstack/react-query'
import * as runtime from 'query-autokey'
import { root } from '../support/compile'
import { compileAllWithSwc, compileWithBabel } from '../support/diagnostics'
import { exceptions } from './exceptions'
import { assertUnmoved } from './support/moves'
import { readReleased, releasedKeysOf } from './support/released'
import { SAMPLE, loadSample } from './support/sample-app'

const job = { code: readReleased('sample.ts'), filename: join(root, SAMPLE), options: {} }

describe.each([
  ['the sample, compiled by babel,', 'cache', () => compileWithBabel(job).output],
  ['the sample, compiled by swc,', 'cache', () => compileAllWithSwc([job])[0].output],
  ['the source that the release ejected, with no plugin,', 'ejected', () => readReleased('ejected.ts')],
])('%s', (_, group, build) => {
  const released = releasedKeysOf(group)
  let code
  beforeAll(() => void (code = build()))

  test('gives the released keys', () => {
    assertUnmoved(released, loadSample(code, runtime).keys(group), exceptions)
  })

  test('makes each request when it has no cache', async () => {
    const { data, requested } = await loadSample(code, runtime).fetchAll()
    expect(requested.length).toBeGreaterThan(0)
    expect(requested).toEqual(Object.keys(data))
  })

  test('restores the cache that the release persisted, with no request but for an exception', async () => {
    const cache = JSON.parse(readReleased('cache.json'))
    const { client, fetchAll } = loadSample(code, runtime)
    hydrate(client, cache)
    const { data, requested } = await fetchAll()

    const isExcepted = (name) => exceptions.some(({ keys }) => `${group} ${name}` in keys)
    expect(requested).toEqual(Object.keys(data).filter(isExcepted))
    expect(Object.keys(data)).toHaveLength(cache.queries.length)
    for (const name of Object.keys(data).filter((name) => !isExcepted(name))) {
      const stored = cache.queries.find(
        ({ queryHash }) => queryHash === hashKey(released[`${group} ${name}`]),
      )
      expect([name, data[name]]).toEqual([name, stored.state.data])
    }
  })
})
