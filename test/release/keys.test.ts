import * as runtime from 'query-autokey'
import { root } from '../support/compile'
import { compileAllWithSwc, compileWithBabel } from '../support/diagnostics'
import { deleteKeys } from '../support/keyless'
import { raCoreFiles } from '../support/ra-core'
import { exceptions } from './exceptions'
import { keysIn } from './support/evaluate'
import { digestOf, fixtureJob, keylessJobs } from './support/inputs'
import { assertUnmoved } from './support/moves'
import { readReleased, release, releasedKeys, releasedKeysOf } from './support/released'

const keyless = keylessJobs(raCoreFiles, deleteKeys)
const jobs = [
  ...release.fixtures.map((fixture) => fixtureJob(root, { ...fixture, code: readReleased(fixture.path) })),
  ...keyless,
].filter(({ name }) => Object.keys(releasedKeysOf(name)).length > 0)

test('keyless ra-core is the source that was recorded', () => {
  expect(digestOf(keyless)).toBe(release.raCoreDigest)
})

test('each pin belongs to a file that is compared', () => {
  const owners = new Set(Object.keys(releasedKeys).map((pin) => pin.split(' ')[0]))
  expect([...owners]).toEqual([...jobs.map(({ name }) => name), 'cache', 'ejected'])
})

describe.each([
  ['babel', () => jobs.map(compileWithBabel)],
  ['swc', () => compileAllWithSwc(jobs)],
])('%s', (_, compileAll) => {
  let results
  beforeAll(() => void (results = compileAll()))

  test.each(jobs)('gives the released keys of $name', (job) => {
    const { output, diagnostics, error } = results[jobs.indexOf(job)]
    if (output === undefined) throw new Error(diagnostics ?? error)
    assertUnmoved(releasedKeysOf(job.name), keysIn(job, output, runtime, release.reads).keys, exceptions)
  })
})
