import { readFileSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { buildBenchmarkWasm } from '../build-wasm.mjs'
import { QUIET, type Source, load, withBabel, withSwc } from './compilers'
import { type Figure, ROOT, race, ratioOf } from './measure'

export const RA_CORE = join(ROOT, 'node_modules/ra-core/src')

const sources = (): Source[] =>
  readdirSync(RA_CORE, { recursive: true, encoding: 'utf8' })
    .filter((path) => /\.tsx?$/.test(path) && !/\.(d|spec|stories)\.tsx?$/.test(path))
    .map((path) => ({ filename: join(RA_CORE, path), code: readFileSync(join(RA_CORE, path), 'utf8') }))

const hasQueries = (file?: Source): boolean => !!file?.code.includes('queryFn')

/** Races each file by itself, after a pass that warms both sides. */
function raceFiles<Plugin>(
  compile: (plugin: Plugin, source: Source) => string,
  [ours, idle]: [Plugin, Plugin],
  files: Source[],
  rounds: number,
): [number, number][] {
  if (files.every((file) => compile(ours, file) === compile(idle, file)))
    throw new Error('The plugin changed no file, so there is nothing to measure.')
  for (const file of files) for (const plugin of [ours, idle]) compile(plugin, file)
  // The few files with queries have a figure of their own, which needs more rounds to settle.
  return files.map((file) =>
    race(hasQueries(file) ? 3 * rounds : rounds, [() => compile(ours, file), () => compile(idle, file)]),
  )
}

/** The presets make a compilation several times as long, so they get fewer rounds. */
const BABEL_SET_UPS = {
  'with no preset': { presets: [], rounds: 10, targets: [1.04, 1.15] },
  'with the TypeScript and React presets': {
    presets: ['@babel/preset-typescript', '@babel/preset-react'],
    rounds: 4,
    targets: [1.02, 1.25],
  },
}

export function measureBabel(): Figure[] {
  const files = sources()
  const plugins: [object, object] = [
    [load('query-autokey/babel'), QUIET],
    [() => ({ visitor: {} }), {}],
  ]
  return Object.entries(BABEL_SET_UPS).flatMap(([setUp, { presets, rounds, targets }]) => {
    const raced = raceFiles((plugin, file) => withBabel(plugin, file, presets), plugins, files, rounds)
    const withQueries = raced.filter((_, index) => hasQueries(files[index]))
    return [
      {
        measure: `Babel plugin over ra-core's ${files.length} files, ${setUp}`,
        value: ratioOf(raced),
        target: targets[0],
      },
      {
        measure: `the same, on the ${withQueries.length} with \`queryFn\``,
        value: ratioOf(withQueries),
        target: targets[1],
      },
    ]
  })
}

export function measureWasm(): Figure[] {
  const [ours, idle] = [load.resolve('query-autokey/swc'), buildBenchmarkWasm('idle')]
  // A Wasm plugin reads its options anew for each file, so the files that cannot warn get the defaults.
  const compile = (path: string, file: Source): string =>
    withSwc([path, path === ours && hasQueries(file) ? QUIET : {}], file)
  const value = ratioOf(raceFiles(compile, [ours, idle], sources(), 10))
  return [{ measure: 'Wasm plugin over ra-core', value, target: 0.97 }]
}
