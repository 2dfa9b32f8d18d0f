// ADOPT_RUNS=1000 searches for longer, from a new seed, and shrinks what it finds.
import fc from 'fast-check'
import { observe } from './generated/observe'
import { KEY_ROUTES, METHOD_ROUTES } from './generated/operations'
import { OPERATIONS, applications, filesOf } from './generated/projects'
import { project, runIn } from './support'

// Some generated keys lack a variable on purpose, which the plugin warns of.
jest.spyOn(console, 'warn').mockImplementation(() => {})

const runs = Number(process.env.ADOPT_RUNS ?? 0)
const optionsOf = (app) => JSON.parse(app.read('package.json'))['query-autokey'] ?? {}

/** Gives the counts, once it has seen that the application behaves as it did. */
async function expectSame(files, flags, isEjected = false) {
  const app = project(files)
  const before = await observe(app.read, undefined)
  const { counts } = app.json('adopt', '--write', ...flags)
  if (counts.deleted + counts.under === 0) return counts
  const texts = ['keys.ts', 'queries.ts', 'calls.ts'].map(app.read).join('\n')
  expect({ texts, seen: await observe(app.read, optionsOf(app)) }).toEqual({ texts, seen: before })
  if (isEjected) {
    expect(app.json('eject', '--write').errors).toBe(0)
    expect(await observe(app.read, undefined)).toEqual(before)
  }
  return counts
}

test('an application observes the same after adopt, and after eject', async () => {
  const totals = { deleted: 0, under: 0, left: 0 }
  const property = fc.asyncProperty(applications, fc.boolean(), async (application, movesAll) => {
    const counts = await expectSame(filesOf(application), movesAll ? ['--all'] : [], true)
    for (const name of Object.keys(counts)) totals[name] += counts[name]
  })
  await fc.assert(property, runs ? { numRuns: runs } : { numRuns: 20, seed: 13, endOnFailure: true })
  // An adopt that left everything would pass too.
  expect(Object.keys(totals).filter((name) => totals[name] === 0)).toEqual([])
}, 3_600_000)

/** The third query has nothing to do with the call. */
const applicationWith = (call) =>
  filesOf({
    keys: [["'todos'", 'id'], ["'users'", 'page'], ["'list'"]],
    queries: ['getA', 'getB', 'api.getC'].map((callee) => ({ callee, holder: 'queryOptions' })),
    calls: [{ key: 0, length: 1, ...call }],
  })

const CALLS = [
  ...Object.keys(OPERATIONS).map((operation) => ({ operation })),
  ...['invalidateQueries', 'setQueryData'].flatMap((operation) => [
    ...Object.keys(KEY_ROUTES).map((keyRoute) => ({ operation, keyRoute })),
    ...Object.keys(METHOD_ROUTES).map((methodRoute) => ({ operation, methodRoute })),
  ]),
]

test.each(runs ? CALLS : CALLS.filter((_, index) => index % 4 === 0))(
  'it observes the same with %j',
  async (call) => {
    const { deleted, under, left } = await expectSame(applicationWith(call), [])
    expect(deleted + under + left).toBeGreaterThanOrEqual(3)
  },
)

test.each(['invalidateQueries', 'setQueryData'])('with only %s, every key goes', async (operation) => {
  expect(await expectSame(applicationWith({ operation, length: 2 }), [])).toEqual({
    deleted: 3,
    under: 0,
    left: 0,
  })
})

/** Makes the built command blind to one kind of escape. */
function blindTo(kind) {
  const hooks = `export async function load(url, context, next) {
    const loaded = await next(url, context)
    const blind = 'get escapes() { return this.everyEscape.filter(({ what }) => what !== "${kind}") } get everyEscape() {'
    return url.endsWith('cli/dist/index.mjs') ? { ...loaded, source: String(loaded.source).replace('get escapes() {', blind) } : loaded
  }`
  const asUrl = (code) => `data:text/javascript,${encodeURIComponent(code)}`
  const preload = `import { register } from 'node:module'; register(${JSON.stringify(asUrl(hooks))})`
  return { NODE_OPTIONS: `--import=${asUrl(preload).replaceAll("'", '%27')}` }
}

test.each([
  ['key', { operation: 'a key that is compared' }],
  ['query', { operation: 'queries that go to a library' }],
  ['options', { operation: 'options that go to a library' }],
  ['client', { operation: 'a library that is given the client' }],
  ['method', { operation: 'setQueryData', methodRoute: 'helper' }],
])('the comparison notices an adopt that overlooks the escape of a %s', async (kind, call) => {
  const files = applicationWith(call)
  await expectSame(files, [])
  const app = project(files)
  const before = await observe(app.read, undefined)
  expect(runIn(app.folder, ['adopt', '--write'], blindTo(kind)).status).toBe(0)
  expect(await observe(app.read, optionsOf(app))).not.toEqual(before)
})
