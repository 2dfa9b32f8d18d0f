import { join } from 'node:path'
import { hashKey, hydrate } from '@tanstack/react-query'
import * as runtime from 'query-autokey'
import { root } from '../support/compile'
import { compileAllWithSwc, compileWithBabel } from '../support/diagnostics'
import { exceptions } from './exceptions'
import { assertUnmoved } from './support/moves'
import { readReleased, releasedKeysOf, releases } from './support/released'
import { SAMPLES, loadSample } from './support/sample-app'

const builds = releases.flatMap(({ name, samples }) =>
  samples.flatMap((sample) => {
    const folder = `${name}/${sample}`
    const filename = join(root, SAMPLES[sample].path)
    const job = { code: readReleased(`${folder}/sample.ts`), filename, options: {} }
    return [
      ['compiled by babel', 'cache', () => compileWithBabel(job).output],
      ['compiled by swc', 'cache', () => compileAllWithSwc([job])[0].output],
      ['as it was ejected, with no plugin', 'ejected', () => readReleased(`${folder}/ejected.ts`)],
    ].map(([how, kind, build]) => ({ folder, sample, how, group: `${folder}/${kind}`, build }))
  }),
)

describe.each(builds)('$folder, $how,', ({ folder, sample, group, build }) => {
  const released = releasedKeysOf(group)
  let code
  beforeAll(() => void (code = build()))

  test('gives the released keys', () => {
    assertUnmoved(released, loadSample(sample, code, runtime).keys(group), exceptions)
  })

  test('makes each request when it has no cache', async () => {
    const { data, requested } = await loadSample(sample, code, runtime).fetchAll()
    expect(requested.length).toBeGreaterThan(0)
    expect(requested).toEqual(Object.keys(data))
  })

  test('restores the cache that the release persisted, with no request but for an exception', async () => {
    const cache = JSON.parse(readReleased(`${folder}/cache.json`))
    const { client, fetchAll } = loadSample(sample, code, runtime)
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
