import * as runtime from 'query-autokey'
import { root } from '../support/compile'
import { compileAllWithSwc, compileWithBabel } from '../support/diagnostics'
import { deleteKeys } from '../support/keyless'
import { raCoreFiles } from '../support/ra-core'
import { exceptions } from './exceptions'
import { keysIn } from './support/evaluate'
import { digestOf, fixtureJob, keylessJobs } from './support/inputs'
import { assertUnmoved } from './support/moves'
import { releasedKeys, releasedKeysOf, releases } from './support/released'

const keyless = keylessJobs(raCoreFiles, deleteKeys)
const jobs = releases.flatMap(({ name, fixtures, reads }) =>
  [...fixtures.map((fixture) => fixtureJob(root, fixture)), ...keyless]
    .map((job) => ({ ...job, name: `${name}/${job.name}`, reads }))
    .filter((job) => Object.keys(releasedKeysOf(job.name)).length > 0),
)

test.each(releases)('keyless ra-core is the source that $name recorded', ({ raCoreDigest }) => {
  expect(digestOf(keyless)).toBe(raCoreDigest)
})

test('each pin belongs to a file that is compared', () => {
  const owners = new Set(Object.keys(releasedKeys).map((pin) => pin.split(' ')[0]))
  const samples = releases.flatMap(({ name, samples }) => samples.map((sample) => `${name}/${sample}`))
  const stored = samples.flatMap((sample) => [`${sample}/cache`, `${sample}/ejected`])
  expect(owners).toEqual(new Set([...jobs.map(({ name }) => name), ...stored]))
})

describe.each([
  ['babel', () => jobs.map(compileWithBabel)],
  ['swc', () => compileAllWithSwc(jobs)],
])('%s', (_, compileAll) => {
  let results
  beforeAll(() => void (results = compileAll()))
  // A stand-in is no signal, and Angular's helper says so.
  beforeEach(() => jest.spyOn(console, 'warn').mockImplementation(() => {}))
  afterEach(() => jest.restoreAllMocks())

  test.each(jobs)('gives the released keys of $name', (job) => {
    const { output, diagnostics, error } = results[jobs.indexOf(job)]
    if (output === undefined) throw new Error(diagnostics ?? error)
    assertUnmoved(releasedKeysOf(job.name), keysIn(job, output, runtime, job.reads).keys, exceptions)
  })
})
