// `npx tsx test/release/record.ts <checkout> <format>` records what a built checkout of a release gives.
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
import { dehydrate } from '@tanstack/react-query'
import { keysIn } from './support/evaluate'
import { digestOf, fixtureJob, keylessJobs } from './support/inputs'
import { SAMPLE, loadSample } from './support/sample-app'

/** Only development builds call these, and `eject` writes production code. */
const NEVER_EJECTED = ['$inspect', '$register', '$reportOpaque']

function fail(message) {
  console.error(message)
  process.exit(1)
}

const [folder, format] = process.argv.slice(2)
if (!folder || !/^\d+$/.test(format ?? '')) fail('Usage: npx tsx test/release/record.ts <checkout> <format>')
const destination = join(__dirname, `format-${format}`)
if (existsSync(destination)) fail(`Format ${format} is recorded. Only exceptions.ts can move a released key.`)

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

function eject(source) {
  const project = mkdtempSync(join(tmpdir(), 'autokey-'))
  try {
    write(project, { 'package.json': '{}', [SAMPLE]: source })
    const command = join(checkout, fromRelease('./package.json').bin['query-autokey'])
    execFileSync(process.execPath, [command, 'eject', '--write'], { cwd: project })
    return readFileSync(join(project, SAMPLE), 'utf8')
  } finally {
    rmSync(project, { recursive: true })
  }
}

async function record() {
  const git = (...args) => execFileSync('git', args, { cwd: checkout, encoding: 'utf8' }).trim()
  if (git('status', '--porcelain', '--untracked-files=no')) fail(`${folder} differs from its commit.`)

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
  const { keys, reads } = recordKeys([...fixtures.map((it) => fixtureJob(checkout, it)), ...keyless])

  const source = readFileSync(join(__dirname, 'sample.ts'), 'utf8')
  const { output, diagnostics } = compileWithBabel({ code: source, filename: join(checkout, SAMPLE) })
  if (!output) fail(diagnostics)
  const app = loadSample(output, runtime)
  const { data, requested } = await app.fetchAll()
  deepStrictEqual(requested, Object.keys(data), 'Two queries of sample.ts share a key.')

  const ejected = eject(source)
  const helpers = Object.keys(runtime).filter((name) => name.startsWith('$') && !NEVER_EJECTED.includes(name))
  const uncalled = helpers.filter((name) => !ejected.includes(`${name}(`))
  if (uncalled.length > 0) fail(`Add queries to sample.ts that need ${uncalled.join(', ')}.`)
  deepStrictEqual(loadSample(ejected, runtime).keys('ejected'), app.keys('ejected'))

  write(destination, {
    ...Object.fromEntries(fixtures.map(({ path, code }) => [path, code])),
    'release.json': lines({
      commit: git('rev-parse', 'HEAD'),
      raCoreDigest: digestOf(keyless),
      fixtures: fixtures.map(({ code, ...settings }) => settings),
      reads,
    }),
    'keys.json': lines({ ...keys, ...app.keys('cache'), ...app.keys('ejected') }),
    'cache.json': lines(dehydrate(app.client)),
    'sample.ts': source,
    'ejected.ts': ejected,
  })
}

void record()
