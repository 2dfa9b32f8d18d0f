// `npx tsx test/release/record.ts <checkout> <commit>` records what a built checkout of a release gives.
import { deepStrictEqual } from 'node:assert'
import { execFileSync } from 'node:child_process'
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { dirname, join, relative } from 'node:path'
import { dehydrate, hashKey } from '@tanstack/react-query'
import { keysIn } from './support/evaluate'
import { digestOf, fixtureJob, keylessJobs } from './support/inputs'
import { RECORDS, releases } from './support/released'
import { SAMPLES, loadSample } from './support/sample-app'

/** Only development builds call these, and `eject` writes production code. */
const NEVER_EJECTED = ['$inspect', '$register', '$reportOpaque']

function fail(message) {
  console.error(message)
  process.exit(1)
}

const [folder, commit] = process.argv.slice(2)
if (!folder || !/^[\da-f]{7}$/.test(commit ?? ''))
  fail('Usage: npx tsx test/release/record.ts <checkout> <commit>')
const destination = join(RECORDS, commit)
if (existsSync(destination)) fail(`${commit} is recorded. Only exceptions.ts can move a released key.`)

const checkout = realpathSync(folder)
const fromRelease = createRequire(join(checkout, 'package.json'))
const support = (name) => fromRelease(`./test/support/${name}.ts`)
const { compileAllWithSwc, compileWithBabel } = support('diagnostics')
const runtime = fromRelease('query-autokey')

function write(base, files) {
  for (const [path, text] of Object.entries<string>(files)) {
    mkdirSync(dirname(join(base, path)), { recursive: true })
    writeFileSync(join(base, path), text)
  }
}

/** JSON with one entry a line, for searching. */
function lines(object) {
  const entries = Object.entries(object).map((entry) => entry.map((it) => JSON.stringify(it)).join(': '))
  return `{\n${entries.join(',\n')}\n}\n`
}

function recordKeys(jobs) {
  const fromSwc = compileAllWithSwc(jobs)
  const results = jobs.map((job, index) => {
    const result = keysIn(job, compileWithBabel(job).output, runtime)
    deepStrictEqual(keysIn(job, fromSwc[index].output, runtime), result)
    return result
  })
  const merged = (field) => Object.assign({}, ...results.map((result) => result[field]))
  return { keys: merged('keys'), reads: merged('reads') }
}

const sourceOf = (name) => readFileSync(join(__dirname, `samples/${name}.ts`), 'utf8')

/** Ejects the samples as one project, and gives each one's source by its path. */
function ejectAll() {
  const sources = Object.entries(SAMPLES).map(([name, { path }]) => [path, sourceOf(name)])
  const project = mkdtempSync(join(tmpdir(), 'autokey-'))
  try {
    write(project, { 'package.json': '{}', ...Object.fromEntries(sources) })
    const command = join(checkout, fromRelease('./package.json').bin['query-autokey'])
    execFileSync(process.execPath, [command, 'eject', '--write'], { cwd: project })
    return Object.fromEntries(sources.map(([path]) => [path, readFileSync(join(project, path), 'utf8')]))
  } finally {
    rmSync(project, { recursive: true })
  }
}

async function recordSample(name, allEjected) {
  const { path } = SAMPLES[name]
  const source = sourceOf(name)
  const { output, diagnostics } = compileWithBabel({ code: source, filename: join(checkout, path) })
  if (!output) fail(diagnostics)
  const app = loadSample(name, output, runtime)
  const { data, requested } = await app.fetchAll()
  deepStrictEqual(requested, Object.keys(data), `Two queries of samples/${name}.ts share a key.`)

  const ejected = allEjected[path]
  const ejectedKeys = loadSample(name, ejected, runtime).keys(`${name}/ejected`)
  deepStrictEqual(ejectedKeys, app.keys(`${name}/ejected`))
  return {
    ejected,
    keys: { ...app.keys(`${name}/cache`), ...ejectedKeys },
    files: {
      [`${name}/sample.ts`]: source,
      [`${name}/ejected.ts`]: ejected,
      [`${name}/cache.json`]: lines(dehydrate(app.client)),
    },
  }
}

/** Whether an earlier release pins this key, for the same source and the same stand-ins. */
function isPinned(pin, key, { fixtures, raCoreDigest, reads }) {
  const [owner, site] = pin.split(' ')
  const place = `${owner} ${site}`
  const fixture = fixtures.find(({ path }) => dirname(path) === owner)
  return releases.some((earlier) => {
    const isSameSource = fixture
      ? earlier.fixtures.some((it) => hashKey([it]) === hashKey([fixture]))
      : earlier.raCoreDigest === raCoreDigest
    const pinned = [earlier.keys[`${earlier.name}/${pin}`], earlier.reads[`${earlier.name}/${place}`]]
    return isSameSource && hashKey(pinned) === hashKey([key, reads[place]])
  })
}

const only = (object, isKept) => Object.fromEntries(Object.entries(object).filter(isKept))

async function record() {
  // A fixture with an error gives no key.
  const fixtures = support('fixtures')
    .fixtures.filter(({ output }) => output)
    .map(({ filename, code, options, envName }) => ({
      path: relative(checkout, filename),
      code,
      options,
      envName,
    }))
  const keyless = keylessJobs(support('ra-core').raCoreFiles, support('keyless').deleteKeys)
  const raCoreDigest = digestOf(keyless)
  const { keys, reads } = recordKeys([...fixtures.map((it) => fixtureJob(checkout, it)), ...keyless])
  const newKeys = only(keys, ([pin, key]) => !isPinned(pin, key, { fixtures, raCoreDigest, reads }))
  const hasPins = (start) => Object.keys(newKeys).some((pin) => pin.startsWith(`${start} `))
  const newFixtures = fixtures.filter(({ path }) => hasPins(dirname(path)))

  const allEjected = ejectAll()
  const samples = await Promise.all(Object.keys(SAMPLES).map((name) => recordSample(name, allEjected)))
  const helpers = Object.keys(runtime).filter((name) => name.startsWith('$') && !NEVER_EJECTED.includes(name))
  const ejectedNames = new Set(samples.flatMap(({ ejected }) => ejected.match(/\$\w+/g)))
  const uncalled = helpers.filter((name) => !ejectedNames.has(name))
  if (uncalled.length > 0) fail(`Add queries to the samples that need ${uncalled.join(', ')}.`)

  write(destination, {
    ...Object.fromEntries(newFixtures.map(({ path, code }) => [path, code])),
    ...Object.assign({}, ...samples.map(({ files }) => files)),
    'release.json': lines({
      commit,
      samples: Object.keys(SAMPLES),
      raCoreDigest,
      fixtures: newFixtures.map(({ code, ...settings }) => settings),
      reads: only(reads, ([place]) => hasPins(place)),
    }),
    'keys.json': lines(Object.assign(newKeys, ...samples.map(({ keys }) => keys))),
  })
}

void record()
