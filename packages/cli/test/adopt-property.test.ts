// ADOPT_RUNS=1000 searches for longer, from a new seed, and shrinks what it finds.
import fc from 'fast-check'
import { observe } from './generated/observe'
import { applications, filesOf } from './generated/projects'
import { project } from './support'

// Some generated keys lack a variable on purpose, which the plugin warns of.
jest.spyOn(console, 'warn').mockImplementation(() => {})

const runs = Number(process.env.ADOPT_RUNS ?? 0)

test('each call reaches the same queries after adopt, and after eject', () => {
  const totals = { deleted: 0, under: 0, left: 0, keyOfs: 0 }
  const property = fc.property(applications.map(filesOf), (files) => {
    const app = project({ ...files, 'package.json': {} })
    const before = observe(app.read, undefined)
    const { counts } = app.json('adopt', '--write')
    for (const name of Object.keys(counts)) totals[name] += counts[name]
    totals.keyOfs += Number(app.read('calls.ts').includes('keyOf('))
    expect(observe(app.read, JSON.parse(app.read('package.json'))['query-autokey'] ?? {})).toEqual(before)
    if (counts.deleted + counts.under === 0) return
    if (runs) expect(app.json('adopt').changes).toEqual([])
    expect(app.json('eject', '--write').errors).toBe(0)
    expect(observe(app.read, undefined)).toEqual(before)
  })
  fc.assert(property, runs ? { numRuns: runs } : { numRuns: 30, seed: 13, endOnFailure: true })
  // An adopt that left everything would pass too.
  for (const total of Object.values(totals)) expect(total).toBeGreaterThan(0)
}, 3_600_000)

test('the comparison notices a key that was deleted without its filter', () => {
  const query = { key: 0, style: 'array', callee: 'getA', args: 'keyed', body: 'direct', holder: 'useQuery' }
  const call = { key: 0, style: 'array', method: 'invalidate', length: 1, isSwapped: false }
  const files = filesOf({ keys: [["'todos'", 'id']], queries: [query], calls: [call] })
  const careless = (name) => files[name.slice(2)].replace("queryKey: ['todos', id], ", '')
  expect(observe(careless, {})).not.toEqual(observe((name) => files[name.slice(2)], undefined))
})
