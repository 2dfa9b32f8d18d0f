// The development report for an input that no key can see, with each real adapter and compiler.
import { readFileSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { buildCases, isWatchReport, runCases, withBuild } from '../search/frameworks/run'

/** For each framework: state in another module, state in the component, and two ways to derive from the first. */
const STATE = {
  vue: {
    shared: 'export const state@ = reactive({ id: 1, pending: 0 })',
    local: { local: 'const id@ = ref(1)', read: 'id@.value', write: 'id@.value = v' },
    derive: (code) => `const derived@ = computed(() => ${code}); const read@ = () => derived@.value`,
    follow:
      '{ const copy = ref(); watch(() => state@.id, (id) => (copy.value = id), { immediate: true }); return () => copy.value }',
    queryClient: 'useQueryClient()',
  },
  solid: {
    shared: 'export const state@ = createMutable({ id: 1, pending: 0 })',
    local: { local: 'const [id@, set@] = createSignal(1)', read: 'id@()', write: 'set@(v)' },
    derive: (code) => `const read@ = createMemo(() => ${code})`,
    follow: 'createMemo(() => state@.id)',
    queryClient: 'useQueryClient()',
  },
  svelte: {
    shared: 'export const state@ = $state({ id: 1, pending: 0 })',
    local: { local: 'let id@ = $state(1)', read: 'id@', write: 'id@ = v' },
    derive: (code) => `const derived@ = $derived(${code}); const read@ = () => derived@`,
    follow: '{ const copy = $derived(state@.id); return () => copy }',
    queryClient: 'props.client',
  },
}

function casesFor({ shared, local, derive, follow, queryClient }) {
  const client = (body, more = '') => ({
    shared: `${shared}; ${more}\nexport const fetch@ = ${body}`,
    fetch: 'fetch@()',
    write: 'state@.id = v',
  })
  const hidden = client('() => load(state@.id)')
  const fn =
    (write) =>
    (...inputs) => ({ fn: write(...inputs) })
  const reported = {
    'a client that reads state': { inputs: [hidden] },
    'the same, beside a keyed input that has moved': { inputs: [local, hidden] },
    'the same, beside an unkeyed input that has changed': {
      inputs: [local, hidden],
      write: fn((noise, { fetch }) => `() => (format(unkeyed(${noise.read})), ${fetch})`),
    },
    'a derived value': { inputs: [client('() => load(read@())', derive('state@.id * 2'))] },
  }
  const quiet = {
    'state whose change invalidates the query': {
      inputs: [
        {
          ...hidden,
          local: `const client@ = ${queryClient}`,
          write: 'state@.id = v; client@.invalidateQueries()',
        },
      ],
    },
    'a keyed input': { inputs: [local] },
    'a keyed input that a helper reads': { inputs: [local], shape: 'helper' },
    'an input that changes, with the same key': {
      inputs: [local],
      write: ({ read }) => ({ helper: `run = () => load(${read} ? 'some' : 'none')`, fn: '() => run()' }),
    },
    'a derived value that stays the same': {
      inputs: [client('() => load(read@())', derive('state@.id > 0'))],
    },
    'unkeyed()': { inputs: [local], write: fn(({ read }) => `() => load(unkeyed(${read}))`) },
    'an unkeyed object': {
      inputs: [{ ...hidden, read: 'state@' }],
      write: fn(({ read }) => `() => loadId(unkeyed(${read}))`),
    },
    'an unkeyed variable': {
      inputs: [{ ...hidden, local: 'const kept@ = unkeyed(state@)', read: 'kept@' }],
      write: fn(({ read }) => `() => load(${read}.id)`),
    },
    'unkeyed() in the client': { inputs: [client('() => load(unkeyed(state@.id))')] },
    'state that is read after the fetch': {
      inputs: [client('async () => { const data = await load(); format(state@.id); return data }')],
    },
    'a count of its own requests': {
      inputs: [
        client('async () => { state@.pending++; try { return await load() } finally { state@.pending-- } }'),
      ],
    },
  }
  // Only the comparison with production reads these.
  const unchanged = {
    'a store that the function itself makes, and that goes on working': {
      inputs: [client('() => load((read@ ??= make@())())', `let read@; const make@ = () => ${follow}`)],
    },
  }
  return Object.entries({ reported, quiet, unchanged }).flatMap(([kind, cases]) =>
    Object.entries(cases).map(([title, spec]) => ({ ...spec, title, kind })),
  )
}

const FRAMEWORKS = Object.keys(STATE)
const specs = FRAMEWORKS.flatMap((framework) =>
  casesFor(STATE[framework]).map((spec) => ({ ...spec, framework })),
)
const runs = {}
let build

beforeAll(async () => {
  build = await buildCases('frameworks', 'watch', specs)
  await withBuild(build, async (visit) => {
    for (const framework of FRAMEWORKS) {
      const timers = async (unmounts) =>
        (await visit(framework, 'development', `countTimers(${unmounts})`)).value
      runs[framework] = {
        ...(await runCases(build, visit, framework)),
        timers: [await timers(false), await timers(true)],
      }
    }
  })
})

describe.each(FRAMEWORKS)('%s', (framework) => {
  const outcomeOf = (wanted) => runs[framework].outcomes.find(({ title }) => title === wanted)
  const titles = (kind) =>
    specs.filter((spec) => spec.framework === framework && spec.kind === kind).map(({ title }) => title)

  test.each(titles('reported'))('reports, once and by its site: %s', (title) => {
    const { development, files } = outcomeOf(title)
    expect(development.printed).toEqual([
      expect.stringContaining(`${Object.keys(files)[0]}#1 read reactive state`),
    ])
  })

  test.each(titles('quiet'))('is quiet on %s', (title) => {
    const { steps, printed } = outcomeOf(title).development
    expect(steps.at(-1).shown).not.toBe('')
    expect(printed).toEqual([])
  })

  test('each query shows what it shows in production, where nothing is reported', () => {
    for (const { title, development, production } of runs[framework].outcomes) {
      expect({ title, steps: development.steps }).toEqual({ title, steps: production.steps })
      expect(production.printed).toEqual([])
    }
  })

  test('no watcher outlives its component', () => {
    const [whileMounted, afterwards] = runs[framework].timers
    expect(whileMounted).toBeGreaterThan(0)
    expect(afterwards).toBe(0)
  })
})

test('a production bundle holds none of it', () => {
  const bundle = (mode) =>
    readdirSync(join(build.folder, mode))
      .filter((file) => file.endsWith('.js'))
      .map((file) => readFileSync(join(build.folder, mode, file), 'utf8'))
      .join('\n')
  expect(isWatchReport(bundle('development'))).toBe(true)
  expect(isWatchReport(bundle('production'))).toBe(false)
  for (const word of [
    '$watchVue',
    '$watchSolid',
    '$watchSvelte',
    '$unwatched',
    'createReaction',
    'function toStore',
  ])
    expect([word, ...['development', 'production'].map((mode) => bundle(mode).includes(word))]).toEqual([
      word,
      true,
      false,
    ])
})
