// Times `query-autokey check` on a large generated project, against parsing each of its files with Babel.
import { execFileSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { type Figure, ROOT, median, times } from './measure'

const FILES = 5000
const QUERY_FILES = 300
const FEATURES = 100
const ROUNDS = 7

const COMMAND = join(ROOT, 'packages/cli/dist/index.mjs')

/** Each is code that parses `code`, the text of the file `name`, with `plugins`. */
const BASELINES = {
  '@babel/core': `babel.parseSync(code, { filename: name, configFile: false, babelrc: false, parserOpts: { plugins } })`,
  '@babel/parser': `babel.parse(code, { sourceType: 'module', plugins })`,
}

const parseAll = (library: string, parseOne: string): string => `
const { readFileSync, readdirSync } = require('node:fs')
const { join } = require('node:path')
const babel = require('${library}')
const folder = process.argv[1]
const names = readdirSync(folder, { recursive: true }).filter((name) => /\\.tsx?$/.test(name))
for (const name of names) {
  const code = readFileSync(join(folder, name), 'utf8')
  const plugins = name.endsWith('x') ? ['typescript', 'jsx'] : ['typescript']
  ${parseOne}
}
console.log(JSON.stringify({ files: names.length }))
`

const component = (name: string): string => `
interface ${name}Props {
  title: string
  rows: Row[]
  onSelect?: (row: Row, index: number) => void
}

/** Shows the rows that match the search, newest first. */
export function ${name}({ title, rows, onSelect }: ${name}Props) {
  const [search, setSearch] = useState('')
  const shown = useMemo(
    () => rows.filter((row) => row.name.includes(search.trim())).sort((a, b) => b.time - a.time),
    [rows, search],
  )
  if (rows.length === 0) return <p className="empty">Nothing here yet.</p>
  return (
    <section className="panel" aria-label={title}>
      <input value={search} placeholder="Search" onChange={(event) => setSearch(event.target.value)} />
      <ul>
        {shown.map((row, index) => (
          <li key={row.id} className={index % 2 ? 'odd' : 'even'} onClick={() => onSelect?.(row, index)}>
            {row.name} <time>{new Date(row.time).toLocaleDateString()}</time>
          </li>
        ))}
      </ul>
    </section>
  )
}
`

/** From one to six components, so from 1 to 6 kB. */
const components = (index: number): string =>
  `import { useMemo, useState } from 'react'\nimport type { Row } from '@/types'\n` +
  times(1 + (index % 6), (part) => component(`Panel${index}Part${part}`)).join('')

const fetchers = (index: number): string => `
export async function getItem${index}(id: number, options?: RequestInit): Promise<Row> {
  const response = await fetch(\`/api/items${index}/\${id}\`, options)
  if (!response.ok) throw new Error(\`The server answered \${response.status}.\`)
  return response.json()
}

export async function listItems${index}(filter: { page: number; owner?: string }): Promise<Row[]> {
  const response = await fetch('/api/items${index}', { method: 'POST', body: JSON.stringify(filter) })
  return response.json()
}
`

/** A direct query, one with an id, a written key and a `keyOf`, whose functions come by an alias and a barrel. */
const queries = (index: number): string => `import { useQuery, useQueryClient } from '@tanstack/react-query'
import { keyOf } from 'query-autokey'
import { getItem${index}, listItems${index} } from '@/feature${index % FEATURES}'
${components(index)}
export function useItems${index}(id: number, page: number, user?: { name: string }) {
  const client = useQueryClient()
  const item = useQuery({ queryFn: ({ signal }) => getItem${index}(id, { signal }) })
  const names = useQuery({
    queryFn: async () => (await listItems${index}({ page, owner: user?.name })).map((row) => row.name),
  })
  const first = useQuery({ queryKey: ['first${index}'], queryFn: () => listItems${index}({ page: 1 }) })
  return { item, names, first, refresh: () => client.invalidateQueries({ queryKey: keyOf(getItem${index}) }) }
}
`
const QUERIES_PER_FILE = 3

function sourceFiles(): [name: string, code: string][] {
  const inFeature = (index: number, name: string): string => `src/feature${index % FEATURES}/${name}`
  const apiOf = (feature: number): string =>
    times(QUERY_FILES / FEATURES, (round) => fetchers(feature + round * FEATURES)).join('')
  const files = [
    ...times(FEATURES, (index): [string, string] => [
      inFeature(index, 'index.ts'),
      "export * from './api'\n",
    ]),
    ...times(FEATURES, (index): [string, string] => [inFeature(index, 'api.ts'), apiOf(index)]),
    ...times(QUERY_FILES, (index): [string, string] => [
      inFeature(index, `Items${index}.tsx`),
      queries(index),
    ]),
  ]
  const rest = times(FILES - files.length, (index): [string, string] => [
    inFeature(index, `components/Panel${index}.tsx`),
    components(index),
  ])
  return [...files, ...rest]
}

function writeProject(folder: string): void {
  const settings = {
    'tsconfig.json': JSON.stringify({ compilerOptions: { paths: { '@/*': ['./src/*'] } } }),
    '.gitignore': 'node_modules\ndist\n*.log\n',
  }
  for (const [name, code] of [...sourceFiles(), ...Object.entries(settings)]) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), code)
  }
}

/** The milliseconds of a whole Node process, which must report the `expected` counts. */
function timeProcess(args: string[], cwd: string, expected: Record<string, number>): number {
  const start = performance.now()
  const output = execFileSync(process.execPath, args, { cwd, encoding: 'utf8' })
  const elapsed = performance.now() - start
  const reported = JSON.parse(output) as Record<string, unknown>
  for (const [name, count] of Object.entries(expected))
    if (reported[name] !== count) throw new Error(`Expected ${count} ${name}, but got: ${output}`)
  return elapsed
}

export function measureCommand(): Figure[] {
  const folder = mkdtempSync(join(tmpdir(), 'autokey-bench-'))
  try {
    writeProject(folder)
    const clean = { files: FILES, queries: QUERY_FILES * QUERIES_PER_FILE, errors: 0, warnings: 0 }
    const baselines = Object.entries(BASELINES)
    // They alternate, so that a busy spell on the machine slows both sides of a ratio.
    const rounds = times(ROUNDS, () =>
      baselines.map(
        ([library, parseOne]) =>
          timeProcess([COMMAND, 'check', '--json'], folder, clean) /
          timeProcess(['-e', parseAll(library, parseOne), folder], ROOT, { files: FILES }),
      ),
    )
    return baselines.map(([library], index) => ({
      measure: `\`check\` on 5,000 files, 300 with queries, against parsing all with ${library}`,
      value: median(rounds.map((ratios) => ratios[index] ?? NaN)),
      target: 0.5,
    }))
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}
