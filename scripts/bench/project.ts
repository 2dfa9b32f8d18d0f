// A large generated project for the command.
import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { times } from './measure'

export const FILES = 5000
const QUERY_FILES = 300
const FEATURES = 100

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
export const QUERIES = 3 * QUERY_FILES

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

export function writeProject(folder: string): void {
  const settings = {
    'tsconfig.json': JSON.stringify({ compilerOptions: { paths: { '@/*': ['./src/*'] } } }),
    '.gitignore': 'node_modules\ndist\n*.log\n',
  }
  for (const [name, code] of [...sourceFiles(), ...Object.entries(settings)]) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), code)
  }
}
