import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { buildBenchmarkWasm } from '../build-wasm.mjs'
import type { Cost, Job } from './growth-worker'
import { type Figure, ROOT, median, times } from './measure'

const lines = (count: number, line: (index: number) => string): string => times(count, line).join('\n')

/** Each helper calls the two before it, so every query reaches all of them, by many paths. */
const helpers = (count: number): string =>
  lines(
    count,
    (n) => `const h${n} = (id) => ${n < 2 ? 'get(id)' : `h${n - 1}(id).then(() => h${n - 2}(id))`}`,
  )

const hooks = (count: number, callee: string): string =>
  lines(
    count,
    (n) => `export function use${n}(id, user) {
      return useQuery({ queryFn: async () => (await ${callee}(id, ${n})).filter((row) => row.owner === user.name) })
    }`,
  )

const FILES: Record<string, (scale: number) => string> = {
  queries: (scale) => hooks(200 * scale, 'get'),
  'shared helpers': (scale) => `${helpers(400 * scale)}\n${hooks(20, `h${400 * scale - 1}`)}`,
  'queries and helpers at once': (scale) =>
    `${helpers(200 * scale)}\n${hooks(200 * scale, `h${200 * scale - 1}`)}`,
}

const WARM_ROUNDS = 3
const ROUNDS = 11
const SMALL_RUNS = 5

/** The large file's cost over the small one's. They take turns in one process, so that a busy spell slows both. */
function growthOf([small, large]: [string, string], wasm?: string, flags: string[] = []): Cost {
  const round = [...times(SMALL_RUNS, () => small), large]
  const job: Job = { files: times(WARM_ROUNDS + ROUNDS, () => round).flat(), wasm }
  const args = ['--import', 'tsx', ...flags, join(__dirname, 'growth-worker.ts')]
  const options = { cwd: ROOT, input: JSON.stringify(job), encoding: 'utf8' } as const
  const { status, stderr } = spawnSync(process.execPath, args, options)
  if (status !== 0) throw new Error(stderr)
  const costs = stderr
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line) as Cost)
  const rounds = times(WARM_ROUNDS + ROUNDS, () => costs.splice(0, round.length)).slice(WARM_ROUNDS)
  const growth = (kind: keyof Cost): number =>
    median(
      rounds.map((runs) => {
        const values = runs.map((cost) => cost[kind])
        return (values.at(-1) ?? NaN) / median(values.slice(0, -1))
      }),
    )
  return { time: growth('time'), memory: growth('memory') }
}

/** Allocations are counted in a second process, whose young generation is so large that nothing is collected. */
function babelGrowthOf(files: [string, string]): Cost {
  const roomy = ['--expose-gc', '--min-semi-space-size=1024', '--max-semi-space-size=1024']
  return { time: growthOf(files).time, memory: growthOf(files, undefined, roomy).memory }
}

export function measureGrowth(): Figure[] {
  const wasm = buildBenchmarkWasm('metered')
  const plugins = { Babel: babelGrowthOf, Wasm: (files: [string, string]) => growthOf(files, wasm) }
  return Object.entries(plugins).flatMap(([plugin, measure]) =>
    Object.entries(FILES).flatMap(([name, make]) => {
      const fileAt = (scale: number): string => `import { get } from './api'\n${make(scale)}`
      const growth = measure([fileAt(1), fileAt(10)])
      return (['time', 'memory'] as const).map((kind) => ({
        measure: `ten times the ${name}: ${plugin} plugin's ${kind}`,
        value: growth[kind],
        target: 12,
      }))
    }),
  )
}
