import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { buildIdleWasm } from '../build-wasm.mjs'
import { load } from './compilers'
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

function costOf(job: Job, flags: string[] = []): Cost {
  const args = ['--import', 'tsx', ...flags, join(__dirname, 'growth-worker.ts')]
  return JSON.parse(
    execFileSync(process.execPath, args, { cwd: ROOT, input: JSON.stringify(job), encoding: 'utf8' }),
  ) as Cost
}

/** Allocations are counted in a second process, whose young generation is so large that nothing is collected. */
function babelCostOf(code: string): Cost {
  const roomy = ['--expose-gc', '--min-semi-space-size=1024', '--max-semi-space-size=1024']
  return { time: costOf({ code }).time, memory: costOf({ code }, roomy).memory }
}

/** Nothing inside the host can be timed from here, so the plugin's own cost is its excess over an idle plugin. */
function wasmCostOf(code: string, idle: string): Cost {
  const pairs = times(
    3,
    () => [costOf({ code, wasm: load.resolve('query-autokey/swc') }), costOf({ code, wasm: idle })] as const,
  )
  const excess = (kind: keyof Cost): number =>
    median(pairs.map(([ours, baseline]) => ours[kind] - baseline[kind]))
  return { time: excess('time'), memory: excess('memory') }
}

export function measureGrowth(): Figure[] {
  const idle = buildIdleWasm()
  const plugins = { Babel: babelCostOf, Wasm: (code: string) => wasmCostOf(code, idle) }
  return Object.entries(plugins).flatMap(([plugin, measure]) =>
    Object.entries(FILES).flatMap(([name, make]) => {
      const [small, large] = [1, 10].map((scale) =>
        measure(`import { get } from './api'\n${make(scale)}`),
      ) as [Cost, Cost]
      return (['time', 'memory'] as const).map((kind) => ({
        measure: `ten times the ${name}: ${plugin} plugin's ${kind}`,
        value: large[kind] / small[kind],
        target: 12,
      }))
    }),
  )
}
